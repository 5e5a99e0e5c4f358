import { eq } from 'drizzle-orm'
import type { PublishedPage, RefusalRecord } from '../domain/delivery.js'
import { settings } from './schema.js'
import type { Db } from './sqlite/statements.js'

/** Single values that outlive a restart. */
interface Settings {
  /** When the running service last made progress. Absent after a clean stop. */
  heartbeat: number
  /** `account` is a hash of the shortener's settings, so that a new key is tried at once. */
  shortenerPause: { account: string; until: number }
  telegraphToken: string
  /** The latest pages. `key` stands for the subscription, the story and its text. */
  telegraphPages: { key: string; page: PublishedPage }[]
  /** By chat id. */
  refusals: Record<string, RefusalRecord>
  /** What the bot's latest "Subscribe" buttons stand for, since an address does not fit in a button. */
  offers: { id: string; urls: string[]; chat: string; topic: number | null }[]
  /** The admins who were given the command menu, each with the chat that shows it. */
  menus: { chatId: number; admin: number }[]
}

export class SettingStore {
  constructor(private readonly db: Db) {}

  get<Key extends keyof Settings>(key: Key): Settings[Key] | undefined {
    return this.db.select().from(settings).where(eq(settings.key, key)).get()?.value as Settings[Key] | undefined
  }

  set<Key extends keyof Settings>(key: Key, value: Settings[Key]): void {
    this.db.insert(settings).values({ key, value }).onConflictDoUpdate({ target: settings.key, set: { value } }).run()
  }

  remove(key: keyof Settings): void {
    this.db.delete(settings).where(eq(settings.key, key)).run()
  }
}
