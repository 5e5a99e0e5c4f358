// Telegraph's API on loopback, with its limits on titles, tags and size.
import { text } from 'node:stream/consumers'
import { serveLoopback } from './loopback.js'

const TAGS =
  'a aside b blockquote br code em figcaption figure h3 h4 hr i iframe img li ol p pre s strong u ul video'.split(' ')

function isNode(node) {
  if (typeof node === 'string') return true
  const attributesFit = Object.keys(node?.attrs ?? {}).every((name) => name === 'href' || name === 'src')
  return TAGS.includes(node?.tag) && attributesFit && (node.children ?? []).every(isNode)
}

export function startTelegraph() {
  return new Telegraph().start()
}

class Telegraph {
  /** The access tokens given out. */
  accounts = []
  /** `{ url, title, author_name, author_url, content }`. */
  pages = []
  /** While set, every call gets this HTTP status (a number) or this error (a string, such as `FLOOD_WAIT_7`). */
  outage = undefined
  /** Errors for the next calls, one each. */
  nextErrors = []
  /** The method of every call. */
  calls = []
  #owners = new Map()

  async start() {
    const server = await serveLoopback((request, response) =>
      this.#answer(request, response).catch(() => response.destroy()),
    )
    this.url = server.url
    this.close = server.goOffline
    return this
  }

  async #answer(request, response) {
    const fields = Object.fromEntries(new URLSearchParams(await text(request)))
    this.calls.push(request.url.slice(1))
    if (typeof this.outage === 'number') return response.writeHead(this.outage).end('Unavailable')
    const result = this.outage ?? this.nextErrors.shift() ?? this.#call(request.url, fields)
    const body = typeof result === 'string' ? { ok: false, error: result } : { ok: true, result }
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(body))
  }

  #call(path, fields) {
    if (path === '/createPage' || path === '/editPage') return this.#writePage(fields, path === '/editPage')
    if (path !== '/createAccount') return 'UNKNOWN_METHOD'
    if (!fields.short_name) return 'SHORT_NAME_REQUIRED'
    this.accounts.push(`telegraph-token-${this.accounts.length + 1}`)
    return { short_name: fields.short_name, access_token: this.accounts.at(-1) }
  }

  #writePage({ access_token, path: edited, title = '', author_name = '', author_url = '', content = '[]' }, isEdit) {
    if (!this.accounts.includes(access_token)) return 'ACCESS_TOKEN_INVALID'
    if (isEdit && !this.#owners.has(edited)) return 'PAGE_NOT_FOUND'
    if (isEdit && this.#owners.get(edited) !== access_token) return 'PAGE_ACCESS_DENIED'
    if (title.trim() === '') return 'TITLE_REQUIRED'
    if (title.length > 256) return 'TITLE_TOO_LONG'
    if (author_name.length > 128) return 'AUTHOR_NAME_TOO_LONG'
    if (author_url.length > 512) return 'AUTHOR_URL_TOO_LONG'
    if (Buffer.byteLength(content) > 65_536) return 'CONTENT_TOO_BIG'
    const nodes = JSON.parse(content)
    if (!Array.isArray(nodes) || !nodes.every(isNode)) return 'CONTENT_FORMAT_INVALID'
    if (nodes.length === 0) return 'CONTENT_REQUIRED'
    const path = isEdit ? edited : `page-${this.pages.length + 1}`
    const url = `https://telegraph.example/${path}`
    const index = isEdit ? this.pages.findIndex((page) => page.url === url) : this.pages.length
    this.pages[index] = { url, title, author_name, author_url, content: nodes }
    this.#owners.set(path, access_token)
    return { path, url, title }
  }
}
