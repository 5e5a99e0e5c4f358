import { UsageError } from '../../errors.js'

export const FORMAT = 'feedgate-model'
export const VERSION = 1
export const MAX_MODEL_MEGABYTES = 200

export interface Model {
  /** The score from which a text is unwanted. */
  threshold: number
  /** From 0, surely wanted, to 1, surely unwanted. */
  score(text: string): number
  /** The few words, as written in the text, that weighed most towards unwanted. */
  explain(text: string): string[]
}

/** The top level of a JSON file, not yet checked. */
export type Fields = Record<string, unknown>

export function modelJson(kind: 'linear' | 'keras', threshold: number, fields: Fields): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, kind, threshold, ...fields })}\n`
}

export function parseFields(json: string): Fields {
  let parsed: unknown
  try {
    parsed = JSON.parse(json)
  } catch {
    // Python writes these bare words into JSON.
    if (/[[,:]\s*-?(NaN|Infinity)\s*[\],}]/.test(json)) throw new UsageError('it has NaN or Infinity among its numbers')
    throw new UsageError(json.trim() ? 'it is cut off, or is not JSON' : 'it is empty')
  }
  if (!isFields(parsed)) throw new UsageError('it is not a JSON object')
  return parsed
}

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function numberField(fields: Fields, name: string): number {
  const value = fields[name]
  if (typeof value !== 'number' || !Number.isFinite(value)) throw new UsageError(`"${name}" must be a number`)
  return value
}
