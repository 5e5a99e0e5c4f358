import type { Html, Piece } from '../html.js'

/** What a button asks for. Buttons outlive releases, so a verb is never given another meaning. */
export type Verb = 'feeds' | 'feed' | 'option' | 'all' | 'offer' | 'posts' | 'post' | 'model'

export interface Key {
  text: string
  callback_data: string
}

/** A reply with its rows of buttons. */
export interface Screen {
  text: Piece
  keys?: Key[][]
  /** Let Telegram show a preview of the first link. */
  linkPreview?: boolean
}

/** Ends a command with this answer. */
export class Refusal extends Error {
  constructor(readonly answer: Html | string) {
    super('refused')
  }
}

export const key = (text: string, verb: Verb, ...details: (string | number)[]): Key => ({
  text,
  callback_data: [verb, ...details].join(':'),
})

export function inRows<T>(all: T[], width: number): T[][] {
  return Array.from({ length: Math.ceil(all.length / width) }, (_, row) => all.slice(row * width, (row + 1) * width))
}

/** A button's number. Anything else counts as 0, which is the first page and no id. */
export const numberIn = (detail = ''): number => (/^\d{1,15}$/.test(detail) ? Number(detail) : 0)

/** The page nearest to the one asked for, since a list may have shrunk under its buttons. */
export function pageOf(asked: number, total: number, size: number): { page: number; pages: number; offset: number } {
  const pages = Math.max(1, Math.ceil(total / size))
  const page = Math.min(asked, pages - 1)
  return { page, pages, offset: page * size }
}

export function pager(
  { page, pages }: { page: number; pages: number },
  to: (text: string, page: number) => Key,
): Key[] {
  if (pages === 1) return []
  const long = pages > 10
  const steps = [
    long && page > 1 && to('«', Math.max(0, page - 10)),
    page > 0 && to('‹', page - 1),
    to(`${page + 1}/${pages}`, page),
    page < pages - 1 && to('›', page + 1),
    long && page < pages - 2 && to('»', Math.min(pages - 1, page + 10)),
  ]
  return steps.filter((step) => step !== false)
}
