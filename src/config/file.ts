import { readFileSync, statSync } from 'node:fs'
import { parse, TomlError } from 'smol-toml'
import { codeOf, messageOf, UsageError } from '../errors.js'
import { decodeUserFileWithCharset } from '../text/decode.js'

export interface ConfigFile {
  path: string
  text: string
  encoding: string
  document: Record<string, unknown>
}

const LARGEST = 32 * 2 ** 20
const UNQUOTED_CHAT = /^([ \t]*(?:admin_)?chat[ \t]*=[ \t]*)((?:@|(?:https?:\/\/)?t\.me\/)[^\s"#]+)/gm
const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
}

/**
 * Why a file could not be read or written. The path is left out, in case the user put a secret where the path belongs.
 */
export function causeOf(error: unknown): string {
  const code = codeOf(error)
  return code ? (CAUSES[code] ?? code) : messageOf(error)
}

/** Null if the file is absent and `optional`. */
export function readConfigFile(path: string, optional: boolean): ConfigFile | null {
  let bytes: Buffer
  try {
    if (statSync(path).size > LARGEST) throw new Error('it is over 32 MB')
    bytes = readFileSync(path)
  } catch (error) {
    const isAbsent = codeOf(error) === 'ENOENT'
    if (isAbsent && optional) return null
    const remedy = isAbsent ? ' Check the path, or write one with "feedgate init".' : ''
    throw new UsageError(`Cannot read the config ${path}: ${causeOf(error)}.${remedy}`)
  }
  const { text, charset } = decodeUserFileWithCharset(bytes)
  return { path, encoding: charset, ...parseToml(text.replace(/\r+\n?/g, '\n'), path) }
}

function parseToml(text: string, path: string): Pick<ConfigFile, 'text' | 'document'> {
  try {
    return { text, document: parse(text) }
  } catch (error) {
    if (!(error instanceof TomlError)) throw error
    const quoted = text.replace(UNQUOTED_CHAT, '$1"$2"')
    if (quoted !== text) return parseToml(quoted, path)
    // The parser's own message goes on to quote the lines around, where the token may be.
    const cause = (error.message.split('\n')[0] ?? '').replace('Invalid TOML document: ', '')
    const line = text.split('\n')[error.line - 1] ?? ''
    const key = /^\s*([a-z_]{1,20})\s*=/.exec(line)?.[1]
    throw new UsageError(
      `${path}:${error.line}: ${key ? `${key}: ` : ''}Not valid TOML (${cause}). ${remedyFor(line, cause)}`,
    )
  }
}

function remedyFor(line: string, cause: string): string {
  if (cause.includes('redefine')) return 'A key or section may stand once. Each feed starts with its own [[feeds]].'
  if (/[=[,]\s*[“”„«‘]/.test(line)) return 'Use straight quotes (") in place of curly ones.'
  if (line.includes('\\') && /escape|unicode/.test(cause))
    return "Put text with backslashes in single quotes: 'C:\\feeds'."
  if (/[^\S \t]|\p{Cf}/u.test(line)) return 'The line has an invisible character or an unusual space: type it again.'
  if (line.startsWith('```')) return 'Remove the lines of backticks that were copied with the text.'
  if (/^\s*(;|\/\/)/.test(line)) return 'A comment starts with #.'
  if (/^\s*\[/.test(line)) return 'A section starts with [name], and a feed with [[feeds]].'
  return 'Write key = "value": text goes in quotes, and a list in [brackets] with commas.'
}
