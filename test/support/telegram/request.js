import { buffer } from 'node:stream/consumers'

/** A call's parameters, from the query, JSON, a form or multipart. `uploads` maps part names to `{ name, bytes }`. */
export async function readRequest(request, url) {
  const body = await buffer(request)
  const type = request.headers['content-type'] ?? ''
  const params = decodeFields(url.searchParams)
  if (type.startsWith('application/json')) return { params: { ...params, ...JSON.parse(body) }, uploads: {} }
  const boundary = /boundary="?([^";]+)/.exec(type)?.[1]
  if (!boundary) return { params: { ...params, ...decodeFields(new URLSearchParams(body.toString())) }, uploads: {} }

  const fields = []
  const uploads = {}
  for (const { field, name, bytes } of readParts(body, boundary)) {
    if (name === undefined) fields.push([field, bytes.toString()])
    else uploads[field] = { name, bytes }
  }
  return { params: { ...params, ...decodeFields(fields) }, uploads }
}

// Node.js's own multipart reader refuses grammy's unquoted file names.
function* readParts(body, boundary) {
  const delimiter = `\r\n--${boundary}`
  let start = body.indexOf(`--${boundary}`) + boundary.length + 2
  for (let end = body.indexOf(delimiter, start); end >= 0; end = body.indexOf(delimiter, start)) {
    const headEnd = body.indexOf('\r\n\r\n', start)
    const head = body.toString('utf8', start, headEnd)
    yield {
      field: /\bname="([^"]*)"/.exec(head)?.[1],
      name: /\bfilename="?([^"\r]*)/.exec(head)?.[1],
      bytes: body.subarray(headEnd + 4, end),
    }
    start = end + delimiter.length
  }
}

const FREE_TEXT = ['text', 'caption', 'title', 'performer', 'callback_query_id']

/** Forms carry only strings; this gives them the types that the same call has in JSON. */
function decodeFields(fields) {
  const decode = (key, value) => {
    try {
      return FREE_TEXT.includes(key) ? value : JSON.parse(value)
    } catch {
      return value
    }
  }
  return Object.fromEntries([...fields].map(([key, value]) => [key, decode(key, value)]))
}
