import { createRequire } from 'node:module'
import { UsageError } from '../../errors.js'
import { isFields } from './file.js'

const require = createRequire(import.meta.url)

/** A row of a label file, with its values not yet checked. */
export interface LabelRow {
  /** Where to find it: "line 12". */
  location: string
  text: unknown
  label: unknown
}

interface Cells {
  line: number
  cells: string[]
}

/** Between JSON Lines: an empty line, a comment or a Markdown fence. */
const NO_DATA = /^\s*($|#|\/\/|```)/
const DELIMITERS = ['\t', ';', ',', '|']
/** A spreadsheet may have a title and notes above its header. */
const HEADER_WITHIN_LINES = 20

/** Reads JSON Lines, a JSON array or CSV, whatever the file's name. Empty rows are left out. */
export function labelRows(content: string): LabelRow[] {
  if (/^PK.{2}.*\0/s.test(content.slice(0, 30))) throw new UsageError('it is a workbook or an archive; save it as CSV')
  const lines = content
    .replaceAll('\x1a', '')
    .split(/\r*\n|\r/)
    // Files that were joined keep their byte-order marks.
    .map((line) => line.replace(/^\uFEFF/, ''))
  const first = lines.find((line) => !NO_DATA.test(line))?.trim() ?? lines.join('').trim()
  if (!first) return []
  if (/^\[\s*($|[{\]])/.test(first)) return jsonArrayRows(content)
  if (first.startsWith('{')) {
    return lines.flatMap((line, index) =>
      NO_DATA.test(line) ? [] : jsonRow(parseJson(line, `line ${index + 1}`), `line ${index + 1}`),
    )
  }
  return csvRows(lines)
}

function nameOf(heading: string): string {
  return heading.replaceAll('"', '').trim().toLowerCase()
}

function parseJson(json: string, location: string): unknown {
  try {
    return JSON.parse(json.trim())
  } catch {
    throw new UsageError(`${location} is not valid JSON; write one {"text": "...", "label": 0} on each line`)
  }
}

function jsonArrayRows(content: string): LabelRow[] {
  return (parseJson(content, 'the list') as unknown[]).map((row, index) => jsonRow(row, `item ${index + 1}`))
}

function jsonRow(row: unknown, location: string): LabelRow {
  if (!isFields(row)) throw new UsageError(`${location} is not an object with "text" and "label"`)
  const field = (name: string) => row[name] ?? Object.entries(row).find(([key]) => nameOf(key) === name)?.[1]
  return { location, text: field('text'), label: field('label') }
}

function csvRows(lines: string[]): LabelRow[] {
  const { index, delimiter } = findHeader(lines)
  const [header, ...body] = splitCells(lines.slice(index).join('\n'), delimiter, index)
  const names = header?.cells.map(nameOf) ?? []
  const [textColumn, labelColumn] = ['text', 'label'].map((name) => {
    if (names.indexOf(name) !== names.lastIndexOf(name)) throw new UsageError(`it has two columns named "${name}"`)
    return names.indexOf(name)
  }) as [number, number]
  const isHeaderAgain = (cells: string[]) =>
    names.length > 1 && names.every((name, at) => nameOf(cells[at] ?? '') === name)
  return body
    .filter(({ cells }) => cells.some((cell) => cell.trim()) && !isHeaderAgain(cells))
    .map(({ line, cells }) => {
      if (cells.slice(names.length).some((cell) => cell.trim())) {
        const remedy = `put a text that contains ${JSON.stringify(delimiter)} in double quotes`
        throw new UsageError(`line ${line} has more columns than the header; ${remedy}`)
      }
      return { location: `line ${line}`, text: cells[textColumn] ?? '', label: cells[labelColumn] }
    })
}

/** The header tells the delimiter. A lone "text" column is split at tabs, so that its commas stay in the text. */
function findHeader(lines: string[]): { index: number; delimiter: string } {
  const candidates = lines
    .slice(0, HEADER_WITHIN_LINES)
    .flatMap((line, index) =>
      DELIMITERS.map((delimiter) => ({ index, delimiter, names: line.split(delimiter).map(nameOf) })),
    )
    .filter(({ names }) => names.includes('text'))
  const header = candidates.find(({ names }) => names.includes('label')) ?? candidates[0]
  if (!header) throw new UsageError('it has no header row with a "text" column; start it with the line text,label')
  return header
}

function splitCells(table: string, delimiter: string, linesAbove: number): Cells[] {
  const { parse, CsvError }: typeof import('csv-parse/sync') = require('csv-parse/sync')
  let nextLine = 0
  const read = (options: import('csv-parse/sync').Options): Cells[] | undefined => {
    const rows: Cells[] = []
    nextLine = linesAbove + 1
    const collect = (cells: string[]) => {
      rows.push({ line: nextLine, cells })
      nextLine += cells.join('').split('\n').length
      return null
    }
    try {
      parse(table, { ...options, delimiter, record_delimiter: '\n', relax_column_count: true, on_record: collect })
      return rows
    } catch (error) {
      if (error instanceof CsvError) return undefined
      throw error
    }
  }
  const strict = read({ trim: delimiter !== '\t' })
  if (strict) return strict
  const faultyLine = nextLine
  // Files written by hand or by a script leave quotes as they are. That is safe to read unless a quote joins two rows.
  const loose = read(delimiter === '\t' ? { quote: false } : { relax_quotes: true })
  if (loose?.every(({ cells }) => !cells.some((cell) => cell.includes('\n')))) return loose
  throw new UsageError(`line ${faultyLine} has an unpaired quote; inside a quoted text, write a quote as ""`)
}
