import { desc, inArray } from 'drizzle-orm'
import { models } from './schema.js'
import type { Db } from './sqlite/statements.js'

export type ModelRow = typeof models.$inferSelect

/** The trained model of each chat. `names` are all the names of one chat. */
export class ModelStore {
  constructor(private readonly db: Db) {}

  get(names: string[]): ModelRow | undefined {
    return this.db.select().from(models).where(inArray(models.chat, names)).orderBy(desc(models.trainedAt)).get()
  }

  remove(names: string[]): void {
    this.db.delete(models).where(inArray(models.chat, names)).run()
  }

  replace(names: string[], row: ModelRow): void {
    this.db.transaction(() => {
      this.remove(names)
      this.db.insert(models).values(row).run()
    })
  }
}
