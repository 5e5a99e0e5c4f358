import { readFileSync, statSync } from 'node:fs'
import { codeOf, messageOf, UsageError } from '../../errors.js'
import { decodeUserFile } from '../../text/decode.js'

const MEGABYTE = 1_000_000
const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
}

/** Reads and parses a file. Any fault in it becomes a UsageError that names the file as `what` and by its path. */
export function parseUserFile<T>(what: string, path: string, maxMegabytes: number, parse: (text: string) => T): T {
  try {
    if (statSync(path).size > maxMegabytes * MEGABYTE) throw new UsageError(`it is larger than ${maxMegabytes} MB`)
    return parse(decodeUserFile(readFileSync(path)))
  } catch (error) {
    const code = codeOf(error)
    if (!code && !(error instanceof UsageError)) throw error
    throw new UsageError(`Cannot use the ${what} ${path}: ${CAUSES[code ?? ''] ?? messageOf(error)}.`)
  }
}
