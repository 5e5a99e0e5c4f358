import { desc, eq, lte, or } from 'drizzle-orm'
import type { UnconfirmedSend } from '../domain/delivery.js'
import { unconfirmedSends as sends } from './schema.js'
import { type Db, lazy, slot } from './sqlite/statements.js'

/** Bounds the table, since a send in a chat with no known message may never be looked for. */
const MOST_KEPT = 1000

export class UnconfirmedSendStore {
  constructor(private readonly db: Db) {}

  get(id: number): UnconfirmedSend | undefined {
    return this.db.select().from(sends).where(eq(sends.id, id)).get()
  }

  insert(send: Omit<UnconfirmedSend, 'id'>): void {
    this.db.insert(sends).values(send).run()
    const newestSurplus = this.db
      .select({ id: sends.id })
      .from(sends)
      .orderBy(desc(sends.id))
      .limit(1)
      .offset(MOST_KEPT)
    this.db.delete(sends).where(lte(sends.id, newestSurplus)).run()
  }

  update(id: number, fields: Partial<Pick<UnconfirmedSend, 'after' | 'lookAt'>>): void {
    this.db.update(sends).set(fields).where(eq(sends.id, id)).run()
  }

  remove(id: number): void {
    this.db.delete(sends).where(eq(sends.id, id)).run()
  }

  readonly #due = lazy(() =>
    this.db
      .select()
      .from(sends)
      .where(lte(sends.lookAt, slot('by')))
      .orderBy(sends.id)
      .prepare(),
  )
  /** Those to be looked for by then, oldest first. */
  due(by: number): UnconfirmedSend[] {
    return this.#due().all({ by })
  }

  chatsDue(by: number): string[] {
    return this.due(by).map(({ chatId }) => String(chatId))
  }

  readonly #related = lazy(() =>
    this.db
      .select()
      .from(sends)
      .where(or(eq(sends.chatId, slot('chatId')), eq(sends.deliveryId, slot('deliveryId'))))
      .prepare(),
  )
  ofChatOrDelivery(chatId: number, deliveryId: number): UnconfirmedSend[] {
    return this.#related().all({ chatId, deliveryId })
  }
}
