import { and, count, desc, eq, gt, isNotNull, lte, min, sql } from 'drizzle-orm'
import { deliveries, feeds, posts, settings } from '../schema.js'
import { type Db, lazy, slot } from '../sqlite/statements.js'

/** What the HTTP server asks of the database. No query here grows with the history. */
export class WebQueries {
  constructor(private readonly db: Db) {}

  /** Reads and writes the file, and throws if either fails. */
  probe(now: number): void {
    this.db
      .insert(settings)
      .values({ key: 'probe', value: now })
      .onConflictDoUpdate({ target: settings.key, set: { value: now } })
      .run()
  }

  /** The held posts whose time has come. */
  countOverdue(now: number): number {
    const due = and(eq(posts.state, 'held'), lte(posts.publishAt, now))
    return this.db.select({ count: count() }).from(posts).where(due).get()?.count ?? 0
  }

  /** The earliest publish time of any held post. */
  firstPublishAt(): number | null {
    const first = this.db.select({ at: min(posts.publishAt) }).from(posts)
    return first.where(eq(posts.state, 'held')).get()?.at ?? null
  }

  failingFeeds(): number {
    const failing = and(isNotNull(feeds.nextPollAt), gt(feeds.failures, 0))
    return this.db.select({ count: count() }).from(feeds).where(failing).get()?.count ?? 0
  }

  readonly #lastSent = lazy(() =>
    this.db
      .select({
        id: posts.id,
        itemId: posts.itemId,
        chat: posts.chat,
        sentAt: sql<number>`coalesce(${deliveries.sentAt}, ${posts.publishAt})`,
      })
      .from(posts)
      .leftJoin(deliveries, eq(deliveries.id, posts.deliveryId))
      .where(and(eq(posts.subscriptionId, slot('subscriptionId')), eq(posts.state, 'sent')))
      .orderBy(desc(posts.id))
      .limit(slot('limit'))
      .prepare(),
  )
  /** A subscription's sent posts, the last detected first. */
  lastSent(subscriptionId: number, limit: number) {
    return this.#lastSent().all({ subscriptionId, limit })
  }
}
