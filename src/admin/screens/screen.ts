import type { Html, HtmlPart } from '../html.js'

/** What a button asks for. Buttons outlive releases, so a kind is never given another meaning. */
export type ButtonKind = 'feeds' | 'feed' | 'option' | 'all' | 'offer' | 'posts' | 'post' | 'model'

export interface Button {
  text: string
  callback_data: string
}

/** A reply with its rows of buttons. */
export interface Screen {
  text: HtmlPart
  buttons?: Button[][]
  /** Let Telegram show a preview of the first link. */
  linkPreview?: boolean
}

/** Ends a command with this answer. */
export class CommandError extends Error {
  constructor(readonly answer: Html | string) {
    super('refused')
  }
}

export const button = (text: string, kind: ButtonKind, ...details: (string | number)[]): Button => ({
  text,
  callback_data: [kind, ...details].join(':'),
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
  to: (text: string, page: number) => Button,
): Button[] {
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
