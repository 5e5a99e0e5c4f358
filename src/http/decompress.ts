import { promisify } from 'node:util'
import zlib from 'node:zlib'
import { codeOf, messageOf } from '../errors.js'
import { type BodyRoom, SMALL_BODY } from './byte-budget.js'
import { HttpError, tooLarge } from './error.js'

export const ACCEPT_ENCODING = 'gzip, deflate, br'
const GROWTH = 4
const MAX_LAYERS = 3
const GZIP_HEADER_SIZE = 10

const gunzip = promisify(zlib.gunzip)
const inflate = promisify(zlib.inflate)
const inflateRaw = promisify(zlib.inflateRaw)
const unbrotli = promisify(zlib.brotliDecompress)

function isGzip(bytes: Buffer): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b
}

/**
 * Undoes a Content-Encoding, and stops as soon as the result passes `maxSize`. Its size is not known beforehand, so
 * it is tried in more and more room.
 */
export async function decompress(body: Buffer, encoding: string, maxSize: number, room?: BodyRoom): Promise<Buffer> {
  for (let size = room ? Math.max(SMALL_BODY, body.length * GROWTH) : maxSize; ; size *= GROWTH) {
    const limit = Math.min(size, maxSize)
    await room?.resize(limit)
    const bytes = await decompressWithin(body, encoding, limit)
    if (bytes) {
      await room?.resize(bytes.length)
      return bytes
    }
    if (limit === maxSize) throw tooLarge('Once decompressed, the document', maxSize)
  }
}

async function decompressWithin(body: Buffer, encoding: string, maxSize: number): Promise<Buffer | null> {
  const options = { maxOutputLength: maxSize }
  let bytes = body
  try {
    for (const layer of encoding.toLowerCase().split(',').reverse().slice(0, MAX_LAYERS)) {
      // Servers mislabel: plain text as gzip, a charset as an encoding, and deflate with or without its zlib header.
      const name = layer.trim()
      if (name.endsWith('gzip') && isGzip(bytes)) bytes = await ungzip(bytes, options)
      else if (name === 'br') bytes = await unbrotli(bytes, options)
      else if (name === 'deflate') bytes = await (hasZlibHeader(bytes) ? inflate : inflateRaw)(bytes, options)
    }
    return bytes
  } catch (error) {
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') return null
    throw new HttpError('bad-response', 'The compressed document is damaged or cut off.')
  }
}

/** Page caches append a comment after the compressed data. Browsers ignore it, and zlib takes it for a second file. */
async function ungzip(bytes: Buffer, options: zlib.ZlibOptions): Promise<Buffer> {
  try {
    return await gunzip(bytes, options)
  } catch (error) {
    const hasPlainHeader = bytes[3] === 0
    if (!hasPlainHeader || messageOf(error) !== 'incorrect header check') throw error
    return inflateRaw(bytes.subarray(GZIP_HEADER_SIZE), options)
  }
}

function hasZlibHeader(bytes: Buffer): boolean {
  return bytes.length > 1 && (bytes.readUInt8(0) & 0x0f) === 8 && bytes.readUInt16BE(0) % 31 === 0
}

/** Unpacks a gzipped file such as `feed.xml.gz`, which comes without a Content-Encoding header. */
export async function unpacked(bytes: Buffer, maxSize: number, room?: BodyRoom): Promise<Buffer> {
  return isGzip(bytes) ? decompress(bytes, 'gzip', maxSize, room) : bytes
}
