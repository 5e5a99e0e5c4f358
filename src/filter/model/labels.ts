import { UsageError } from '../../errors.js'
import { type LabelRow, labelRows } from './label-rows.js'
import type { Example, Label } from './metrics.js'
import { parseUserFile } from './user-file.js'

export type { Example }

const MAX_MEGABYTES = 50
// "yes" and "no" are left out: they could answer "is it wanted?" as well as "is it unwanted?".
const WANTED = /^(0([.,]0+)?(e\+0+)?|good|wanted|ham|false)$/
const UNWANTED = /^(1([.,]0+)?(e\+0+)?|bad|unwanted|spam|true)$/

export function readLabels(path: string): Example[] {
  return parseUserFile('label file', path, MAX_MEGABYTES, parseLabels)
}

/** The texts of a label file in order, whether or not they have labels. */
export function readTexts(path: string): string[] {
  return parseUserFile('file', path, MAX_MEGABYTES, (content) => labelRows(content).map(textOf))
}

export function parseLabels(content: string): Example[] {
  const rows = labelRows(content)
  if (rows.length === 0) throw new UsageError('it has no rows')
  return rows.map((row) => ({ text: textOf(row), label: labelOf(row) }))
}

/** JSON Lines, as `parseLabels` reads them. */
export function writeLabels(examples: Example[]): string {
  return examples.map(({ text, label }) => `${JSON.stringify({ text, label })}\n`).join('')
}

function textOf({ text, location }: LabelRow): string {
  if (typeof text === 'string' || typeof text === 'number') return String(text).trim()
  throw new UsageError(`${location} has no "text"`)
}

function labelOf({ label, location }: LabelRow): Label {
  const written = typeof label === 'object' && label !== null ? JSON.stringify(label) : String(label ?? '').trim()
  const folded = written.normalize('NFKC').toLowerCase()
  if (WANTED.test(folded)) return 0
  if (UNWANTED.test(folded)) return 1
  const fault = written ? `the label ${JSON.stringify(written.slice(0, 40))}` : 'no "label"'
  throw new UsageError(`${location} has ${fault}; write 0 or good for a wanted text, 1 or bad for an unwanted one`)
}
