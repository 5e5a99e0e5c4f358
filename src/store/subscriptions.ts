import { and, desc, eq, getTableColumns, gte, inArray, sql } from 'drizzle-orm'
import { feeds, items, subscriptions } from './schema.js'
import { type Db, lazy, listed, rowMaker, slot, slots } from './sqlite/statements.js'

export type SubscriptionRow = typeof subscriptions.$inferSelect

const NEW_FIELDS = ['feedId', 'origin', 'owner', 'route', 'createdAt'] as const
const toSubscription = rowMaker(subscriptions)

export class SubscriptionStore {
  constructor(private readonly db: Db) {}

  /** Includes the stopped ones. */
  all(): SubscriptionRow[] {
    return this.db.select().from(subscriptions).orderBy(subscriptions.id).values().map(toSubscription)
  }

  readonly #get = lazy(() =>
    this.db
      .select()
      .from(subscriptions)
      .where(eq(subscriptions.id, slot('id')))
      .prepare(),
  )
  find(id: number): SubscriptionRow | undefined {
    return this.#get().get({ id })
  }

  get(id: number): SubscriptionRow {
    const row = this.find(id)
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

  /** Includes the stopped ones. */
  ofOwner(userId: number): SubscriptionRow[] {
    return this.db.select().from(subscriptions).where(eq(subscriptions.owner, userId)).all()
  }

  readonly #removedFromFile = lazy(() => {
    const { stoppedBy, stoppedAt, feedId } = subscriptions
    const showing = this.db
      .select({ id: items.feedId })
      .from(items)
      .where(sql`${items.title} in ${listed('titles')}`)
    return this.db
      .select()
      .from(subscriptions)
      .where(and(inArray(feedId, showing), gte(stoppedAt, slot('since')), eq(stoppedBy, 'file')))
      .orderBy(desc(stoppedAt))
      .prepare()
  })
  readonly #anyStopped = lazy(() =>
    this.db
      .select({ id: subscriptions.id })
      .from(subscriptions)
      .where(gte(subscriptions.stoppedAt, slot('since')))
      .limit(1)
      .prepare(),
  )
  /** Those that were taken out of the config since then, and whose feed has had one of these titles. The latest first. */
  removedFromFile(since: number, titles: string[]): SubscriptionRow[] {
    if (this.#anyStopped().values({ since }).length === 0) return []
    return this.#removedFromFile().all({ since, titles: JSON.stringify(titles) })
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
