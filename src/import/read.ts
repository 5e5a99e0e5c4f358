import { readFileSync, statSync } from 'node:fs'
import { codeOf, messageOf, UserError } from '../errors.js'
import { readOpml } from '../feed/opml.js'
import { decodeUserFile } from '../text/decode.js'

export type Import = { kind: 'opml'; feeds: ReturnType<typeof readOpml> } | { kind: 'rss2telegram'; text: string }

const LARGEST_MB = 25

/** Tells by its content what kind of file this is. */
export function readImport(file: string): Import {
  try {
    if (statSync(file).size > LARGEST_MB * 1024 * 1024) throw new Error(`It is larger than ${LARGEST_MB} MB.`)
    const bytes = readFileSync(file)
    const text = decodeUserFile(bytes)
    const isIni = /^[ \t]*\[\s*(telegram|rss|database)\s*\]/im.test(text) && !/<outline\b/i.test(text)
    return isIni ? { kind: 'rss2telegram', text } : { kind: 'opml', feeds: readOpml(bytes) }
  } catch (error) {
    const why = { ENOENT: 'There is no such file.', EISDIR: 'It is a folder.' }[codeOf(error) ?? ''] ?? messageOf(error)
    throw new UserError(`${file} cannot be imported. ${why}`)
  }
}
