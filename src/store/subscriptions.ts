import { and, desc, eq, getTableColumns, gte, sql } from 'drizzle-orm'
import { feeds, subscriptions } from './schema.js'
import { type Db, lazy, slot, slots } from './sqlite/statements.js'

export type SubscriptionRow = typeof subscriptions.$inferSelect

const NEW_FIELDS = ['feedId', 'origin', 'route', 'createdAt'] as const

export class SubscriptionStore {
  constructor(private readonly db: Db) {}

  /** Includes the stopped ones. */
  all(): SubscriptionRow[] {
    return this.db.select().from(subscriptions).orderBy(subscriptions.id).all()
  }

  get(id: number): SubscriptionRow {
    const row = this.db.select().from(subscriptions).where(eq(subscriptions.id, id)).get()
    if (!row) throw new Error(`subscription ${id} is not stored`)
    return row
  }

  readonly #ofUrl = lazy(() =>
    this.db
      .select(getTableColumns(subscriptions))
      .from(subscriptions)
      .innerJoin(feeds, eq(feeds.id, subscriptions.feedId))
      .where(eq(feeds.url, slot('url')))
      .orderBy(subscriptions.id)
      .prepare(),
  )
  ofUrl(url: string): SubscriptionRow[] {
    return this.#ofUrl().all({ url })
  }

  readonly #ofFeed = lazy(() =>
    this.db
      .select()
      .from(subscriptions)
      .where(eq(subscriptions.feedId, slot('feedId')))
      .orderBy(subscriptions.id)
      .prepare(),
  )
  /** Includes the stopped ones. */
  ofFeed(feedId: number): SubscriptionRow[] {
    return this.#ofFeed().all({ feedId })
  }

  readonly #removedFromFile = lazy(() => {
    const { stoppedBy, stoppedAt, route } = subscriptions
    return this.db
      .select()
      .from(subscriptions)
      .where(and(gte(stoppedAt, slot('since')), eq(stoppedBy, 'file'), sql`${route} ->> 'chat' = ${slot('chat')}`))
      .orderBy(desc(stoppedAt))
      .prepare()
  })
  /** This chat's subscriptions that were taken out of the config since then, the latest first. */
  removedFromFile(chat: string, since: number): SubscriptionRow[] {
    return this.#removedFromFile().all({ chat, since })
  }

  readonly #insert = lazy(() =>
    this.db.insert(subscriptions).values(slots(subscriptions, NEW_FIELDS)).returning().prepare(),
  )
  insert(fields: Pick<SubscriptionRow, (typeof NEW_FIELDS)[number]>): SubscriptionRow {
    return this.#insert().get(fields)
  }

  update(id: number, fields: Partial<SubscriptionRow>): SubscriptionRow {
    return this.db.update(subscriptions).set(fields).where(eq(subscriptions.id, id)).returning().get()
  }

  readonly #setTiming = lazy(() =>
    this.db
      .update(subscriptions)
      .set(slots(subscriptions, ['timing']))
      .where(eq(subscriptions.id, slot('id')))
      .prepare(),
  )
  setTiming(id: number, timing: string): void {
    this.#setTiming().run({ id, timing })
  }

  readonly #goLive = lazy(() =>
    this.db
      .update(subscriptions)
      .set({ phase: 'live' })
      .where(eq(subscriptions.id, slot('id')))
      .prepare(),
  )
  goLive(id: number): void {
    this.#goLive().run({ id })
  }
}
