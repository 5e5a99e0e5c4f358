import { and, eq, isNotNull, isNull, or } from 'drizzle-orm'
import type { Alert } from '../domain/alert.js'
import { alerts } from './schema.js'
import { type Db, lazy, slot } from './sqlite/statements.js'

export type AlertRow = typeof alerts.$inferSelect

export class AlertStore {
  constructor(private readonly db: Db) {}

  readonly #get = lazy(() =>
    this.db
      .select()
      .from(alerts)
      .where(eq(alerts.key, slot('key')))
      .prepare(),
  )

  /** True if the condition was not already raised. If its recovery was never announced, it is not announced again. */
  raise(key: string, alert: Alert, now: number): boolean {
    const known = this.#get().get({ key })
    if (known?.clearedAt === null) return false
    if (known) this.db.update(alerts).set({ alert, clearedAt: null }).where(eq(alerts.key, key)).run()
    else this.db.insert(alerts).values({ key, alert, raisedAt: now }).run()
    return true
  }

  /** True if the condition was raised. */
  clear(key: string, now: number): boolean {
    if (this.#get().get({ key })?.clearedAt !== null) return false
    this.db.update(alerts).set({ clearedAt: now }).where(eq(alerts.key, key)).run()
    return true
  }

  /** Has an alert announced again. */
  renew(key: string): void {
    this.db.update(alerts).set({ announced: false }).where(eq(alerts.key, key)).run()
  }

  active(): AlertRow[] {
    return this.db.select().from(alerts).where(isNull(alerts.clearedAt)).orderBy(alerts.raisedAt).all()
  }

  readonly #news = lazy(() =>
    this.db
      .select()
      .from(alerts)
      .where(or(eq(alerts.announced, false), isNotNull(alerts.clearedAt)))
      .orderBy(alerts.raisedAt)
      .prepare(),
  )
  /** Alerts whose start or recovery nobody has been told of. */
  news(): AlertRow[] {
    return this.#news().all()
  }

  /** Records that `told`, as it was when read, has been announced. */
  markTold(told: AlertRow): void {
    const itself = eq(alerts.key, told.key)
    const recovered = told.clearedAt !== null
    this.db.update(alerts).set({ announced: !recovered }).where(itself).run()
    if (recovered)
      this.db
        .delete(alerts)
        .where(and(itself, isNotNull(alerts.clearedAt)))
        .run()
  }
}
