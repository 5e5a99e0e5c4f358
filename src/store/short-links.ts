import { eq } from 'drizzle-orm'
import { shortLinks } from './schema.js'
import type { Db } from './sqlite/statements.js'

export class ShortLinkStore {
  constructor(private readonly db: Db) {}

  get(link: string): string | null {
    return this.db.select().from(shortLinks).where(eq(shortLinks.link, link)).get()?.short ?? null
  }

  save(link: string, short: string): void {
    this.db.insert(shortLinks).values({ link, short }).onConflictDoNothing().run()
  }
}
