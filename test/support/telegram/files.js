import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { badRequest, Refusal } from './refusal.js'

const MAX_PHOTO_BYTES = 10 * 2 ** 20
const MAX_UPLOAD_BYTES = 50 * 2 ** 20
const MAX_DOWNLOAD_BYTES = 20 * 2 ** 20
const URL_FAILURES = {
  WEBPAGE_CURL_FAILED: 'failed to get HTTP URL content',
  WEBPAGE_MEDIA_EMPTY: 'wrong type of the web page content',
  MEDIA_EMPTY: 'wrong file identifier/HTTP URL specified',
  EXTERNAL_URL_INVALID: 'wrong HTTP URL specified',
}

/** The files that Telegram holds. It never fetches a URL: every one is good unless a test says otherwise. */
export class Files {
  #stored = new Map()
  #refusedUrls = []

  /** `match` is a whole URL or a RegExp; `failure` is a key of URL_FAILURES. */
  refuseUrl(match, failure = 'WEBPAGE_CURL_FAILED') {
    this.#refusedUrls.push({ match, failure })
  }

  store(fields) {
    const id = `file${this.#stored.size + 1}`
    this.#stored.set(id, { id, ...fields })
    return this.#stored.get(id)
  }

  /** The file that a media parameter names. `albumPosition`, from 1, gives errors the wording of an album. */
  resolve(kind, reference, uploads, albumPosition) {
    const upload = uploads[reference ? String(reference).replace(/^attach:\/\//, '') : kind]
    if (upload) return this.store(checkUpload(kind, upload))
    if (!reference || reference.startsWith('attach://')) throw badRequest(`there is no ${kind} in the request`)
    if (!reference.includes('.')) {
      if (this.#stored.has(reference)) return this.#stored.get(reference)
      throw badRequest("wrong remote file identifier specified: can't unserialize it")
    }
    if (!/^https?:/i.test(reference) || !URL.canParse(reference)) {
      throw badRequest('invalid file HTTP URL specified: Unsupported URL protocol')
    }
    const failure = this.#urlFailure(kind, reference)
    if (!failure) return this.store({ url: reference })
    if (!albumPosition) throw badRequest(URL_FAILURES[failure])
    const cause = failure === 'MEDIA_EMPTY' ? 'Wrong file identifier/HTTP URL specified' : failure
    throw badRequest(`failed to send message #${albumPosition} with the error message "${cause}"`)
  }

  getFile(id, folder) {
    if (!id) throw badRequest('file_id not specified')
    const file = this.#stored.get(id)
    if (!file) throw badRequest('invalid file_id')
    if (!file.bytes) throw badRequest('wrong file_id or the file is temporarily unavailable')
    if (file.bytes.length > MAX_DOWNLOAD_BYTES) throw badRequest('file is too big')
    if (folder) writeFileSync(join(folder, id), file.bytes)
    return { ...identify(file), file_path: folder ? join(folder, id) : `documents/${id}` }
  }

  download(path) {
    return this.#stored.get(path.replace('documents/', ''))?.bytes
  }

  #urlFailure(kind, url) {
    const refused = this.#refusedUrls.find(({ match }) => (match instanceof RegExp ? match.test(url) : match === url))
    if (refused) return refused.failure
    const extension = /\.(\w+)$/.exec(new URL(url).pathname)?.[1] ?? 'pdf'
    return kind === 'document' && !/^(pdf|zip|gif)$/i.test(extension) ? 'WEBPAGE_MEDIA_EMPTY' : undefined
  }
}

/** The fields by which a message carries a file. */
export function attachment(kind, file, { disable_content_type_detection } = {}) {
  if (kind === 'photo') return { file, photo: [identify(file)] }
  if (kind === 'document' && file.bytes && isWebp(file.bytes) && !disable_content_type_detection) {
    return { file, sticker: identify(file) }
  }
  return { file, [kind]: { ...identify(file), file_name: file.name, mime_type: file.mimeType } }
}

const identify = ({ id, bytes }) => ({ file_id: id, file_unique_id: `unique-${id}`, file_size: bytes?.length })
const isWebp = (bytes) => /^RIFF.{4}WEBP/s.test(bytes.toString('latin1', 0, 12))

function checkUpload(kind, upload) {
  const size = upload.bytes.length
  if (size === 0) throw badRequest('file must be non-empty')
  if (size > MAX_UPLOAD_BYTES) throw new Refusal(413, 'Request Entity Too Large')
  if (kind !== 'photo') return upload
  if (size > MAX_PHOTO_BYTES) {
    throw badRequest(`file of size ${size} bytes is too big for a photo; the maximum size is ${MAX_PHOTO_BYTES} bytes`)
  }
  const sides = imageSides(upload.bytes)
  if (!sides) throw badRequest('IMAGE_PROCESS_FAILED')
  if (sides[0] + sides[1] > 10_000 || Math.max(...sides) > 20 * Math.min(...sides)) {
    throw badRequest('PHOTO_INVALID_DIMENSIONS')
  }
  return upload
}

/** Reads only the header: empty for an image whose size it does not find, undefined for what is no image. */
function imageSides(bytes) {
  const magic = bytes.toString('latin1', 0, 4)
  if (magic === '\x89PNG') return bytes.length < 24 ? [] : [bytes.readUInt32BE(16), bytes.readUInt32BE(20)]
  if (magic === 'GIF8') return bytes.length < 10 ? [] : [bytes.readUInt16LE(6), bytes.readUInt16LE(8)]
  if (!magic.startsWith('\xff\xd8')) return isWebp(bytes) ? [] : undefined
  for (let at = 2; at + 9 <= bytes.length && bytes[at] === 0xff; at += 2 + bytes.readUInt16BE(at + 2)) {
    const startsFrame = bytes[at + 1] >= 0xc0 && bytes[at + 1] <= 0xc2
    if (startsFrame) return [bytes.readUInt16BE(at + 7), bytes.readUInt16BE(at + 5)]
  }
  return []
}
