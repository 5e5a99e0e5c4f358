import type { Alert } from '../domain/alert.js'
import type { Log } from '../log.js'
import type { AlertStore } from './alerts.js'

/** Records conditions as they start and end. The admin bot announces them from the database. */
export class Alerts {
  constructor(
    private readonly store: AlertStore,
    private readonly log: Log,
    private readonly now: () => number,
  ) {}

  /** `subject` tells conditions of one code apart: a feed, chat, subscription or post. */
  raise(subject: string | number, alert: Alert): void {
    if (this.store.raise(`${alert.code}:${subject}`, alert, this.now())) this.log.warn(alert, `alert: ${alert.code}`)
  }

  clear(subject: string | number, code: Alert['code']): void {
    if (this.store.clear(`${code}:${subject}`, this.now())) this.log.info({ subject }, `recovered: ${code}`)
  }
}
