import Database from 'better-sqlite3'
import { messageOf, UserError } from '../../errors.js'

/** A row of rss2telegram's table. Times are in milliseconds. */
export interface Rss2telegramRow {
  id: number
  title: string
  link: string
  date: number | null
  publishAt: number | null
  chatId: number | null
  /** 0 if it was never sent. */
  messageId: number
}

export function readRss2telegramRows(path: string): Rss2telegramRow[] {
  let client: Database.Database | undefined
  try {
    client = new Database(path, { readonly: true, fileMustExist: true })
    const select = client.prepare<[], Record<string, unknown>>(
      'select id, text, link, date, publish, chat_id, message_id from news order by id',
    )
    return select.all().map((row) => ({
      id: Number(row.id),
      title: decoded(row.text),
      link: decoded(row.link),
      date: Math.round(Number(row.date) * 1000) || null,
      publishAt: Math.round(Number(row.publish) * 1000) || null,
      chatId: Number(row.chat_id) || null,
      messageId: Number(row.message_id) || 0,
    }))
  } catch (error) {
    throw new UserError(`${path} cannot be read as a database of rss2telegram: ${messageOf(error)}`)
  } finally {
    client?.close()
  }
}

/** Python stored the base64 as text or as a blob, in lines. */
function decoded(value: unknown): string {
  const base64 = String(value ?? '').replace(/\s/g, '')
  return /^[\w+/-]*={0,2}$/.test(base64) ? Buffer.from(base64, 'base64').toString().trim() : ''
}
