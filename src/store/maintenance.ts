import { and, eq, inArray, isNotNull, lt, notExists, type SQL, sql } from 'drizzle-orm'
import type { SQLiteColumn } from 'drizzle-orm/sqlite-core'
import { alerts, bodies, deliveries, feeds, items, posts, unconfirmedSends } from './schema.js'
import type { Db } from './sqlite/statements.js'

const BATCH = 200

/** Bulk changes that belong to no single post. The clearing ones do a batch and return true if more may remain. */
export class Maintenance {
  constructor(private readonly db: Db) {}

  /** Items that left their feed before then, and that no waiting post needs. */
  #settled(before: number): SQL | undefined {
    const waiting = and(eq(posts.itemId, items.id), inArray(sql`+${posts.state}`, ['held', 'review', 'sending']))
    return and(lt(items.leftAt, before), notExists(this.db.select({ id: posts.id }).from(posts).where(waiting)))
  }

  /** Drops the text of old items, and keeps what identifies them. */
  dropBodies(before: number): boolean {
    const ids = this.db
      .select({ id: items.id })
      .from(bodies)
      .crossJoin(items)
      .where(and(eq(items.id, bodies.itemId), this.#settled(before)))
      .limit(BATCH)
      .all()
      .map(({ id }) => id)
    const theirs = this.db.select({ id: posts.deliveryId }).from(posts).where(inArray(posts.itemId, ids))
    const single = sql`json_extract(${deliveries.rendering}, '$.digest') = 0 and ${deliveries.doubtedAt} is null`
    this.db
      .update(deliveries)
      .set({ parts: [], rendering: null, doubt: null, followUpAt: null })
      .where(and(inArray(deliveries.id, theirs), isNotNull(deliveries.sentAt), single))
      .run()
    this.db.delete(bodies).where(inArray(bodies.itemId, ids)).run()
    return ids.length === BATCH
  }

  /** Forgets old items with their posts and messages. */
  forgetItems(before: number): boolean {
    const old = this.db.select({ id: items.id }).from(items).where(this.#settled(before)).limit(BATCH)
    const ids = old.all().map(({ id }) => id)
    const theirs = this.db
      .delete(posts)
      .where(inArray(posts.itemId, ids))
      .returning({ id: posts.id, deliveryId: posts.deliveryId })
      .all()
    const unused = notExists(this.db.select({ id: posts.id }).from(posts).where(eq(posts.deliveryId, deliveries.id)))
    const deliveryIds = theirs.flatMap(({ deliveryId }) => deliveryId ?? [])
    this.db
      .delete(deliveries)
      .where(and(inArray(deliveries.id, deliveryIds), unused))
      .run()
    this.db.delete(items).where(inArray(items.id, ids)).run()
    return ids.length === BATCH
  }

  /** Drops alerts that have ended, or whose post is forgotten. */
  dropAlerts(before: number): void {
    const post = sql`json_extract(${alerts.alert}, '$.post')`
    const orphan = sql`${post} is not null and ${post} not in (select ${posts.id} from ${posts})`
    this.db.delete(alerts).where(sql`${alerts.clearedAt} < ${before} or (${orphan})`).run()
  }

  /** After the clock jumped by `delta` from `before`, keeps the remaining wait of every poll, revision and search. */
  shiftDueTimes(before: number, delta: number): void {
    const shifted = (column: SQLiteColumn) => sql`${column} + ${delta}`
    this.db
      .update(feeds)
      .set({
        nextPollAt: shifted(feeds.nextPollAt),
        retryAt: shifted(feeds.retryAt),
        polledAt: sql`min(${feeds.polledAt}, ${before + delta})`,
      })
      .run()
    const { sentAt, lookAt } = unconfirmedSends
    this.db
      .update(unconfirmedSends)
      .set({ sentAt: shifted(sentAt), lookAt: shifted(lookAt) })
      .run()
    for (const key of ['doubtedAt', 'followUpAt'] as const) {
      this.db
        .update(deliveries)
        .set({ [key]: shifted(deliveries[key]) })
        .where(isNotNull(deliveries[key]))
        .run()
    }
  }
}
