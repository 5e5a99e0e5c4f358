import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { isAbsolute } from 'node:path'
import type { Readable } from 'node:stream'
import { fileURLToPath } from 'node:url'
import { codeOf, UserError } from '../errors.js'
import { BodyBuffer } from './body-buffer.js'
import type { BodyRoom } from './byte-budget.js'
import { tooLarge } from './error.js'

export class FileError extends UserError {}

const PROBLEMS: Record<string, string> = {
  ENOENT: 'does not exist',
  ENOTDIR: 'does not exist',
  EISDIR: 'is a folder',
  EACCES: 'cannot be read: permission is denied',
  ERR_INVALID_FILE_URL_HOST: 'is not on this machine. Write its address as file:///path',
}

export function isLocal(address: string): boolean {
  return isAbsolute(address) || /^file:/i.test(address)
}

/** Reads a path or a file: URL. A pipe is accepted only if `pipes`, since a poll would wait on it for ever. */
export async function readLocal(
  address: string,
  maxSize: number,
  { pipes = false, room }: { pipes?: boolean; room?: BodyRoom } = {},
): Promise<Buffer> {
  try {
    const path = /^file:/i.test(address) ? fileURLToPath(address) : address
    const stats = await stat(path)
    if (stats.size > maxSize && stats.isFile()) throw tooLarge('The file', maxSize)
    if (!pipes && !stats.isFile() && !stats.isDirectory()) throw new FileError(`${address} is not an ordinary file.`)
    await room?.resize(stats.size)
    return await readStream(createReadStream(path), maxSize)
  } catch (error) {
    if (error instanceof UserError) throw error
    const code = codeOf(error) ?? 'unknown error'
    throw new FileError(`The file ${address} ${PROBLEMS[code] ?? `cannot be read (${code})`}.`)
  }
}

export async function readStream(stream: Readable, maxSize: number): Promise<Buffer> {
  const collected = new BodyBuffer()
  for await (const chunk of stream) if (collected.add(chunk) > maxSize) throw tooLarge('The input', maxSize)
  return collected.take()
}
