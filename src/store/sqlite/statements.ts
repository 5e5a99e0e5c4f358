import { getTableColumns, type Placeholder, type SQL, sql, type Table } from 'drizzle-orm'
import type { BetterSQLite3Database } from 'drizzle-orm/better-sqlite3'

export type Db = BetterSQLite3Database

export const slot = sql.placeholder

/** Prepares a statement at its first use, so that a command pays only for the queries it runs. */
export function lazy<T>(prepare: () => T): () => T {
  let statement: T | undefined
  return () => {
    statement ??= prepare()
    return statement
  }
}

/** A placeholder for each of these columns. Drizzle's own would store a null as the JSON text "null". */
export function slots<T extends Table, Key extends keyof T['$inferSelect'] & string>(
  table: T,
  keys: readonly Key[],
): Record<Key, SQL> {
  const columns = getTableColumns(table)
  const entries = keys.map((key) => {
    // Drizzle fills a bare placeholder several times as fast.
    if (/^(string|number)$/.test(columns[key]?.dataType ?? '')) return [key, sql`${slot(key)}`]
    const mapToDriverValue = (value: unknown) => (value === null ? null : columns[key]?.mapToDriverValue(value))
    return [key, sql`${sql.param(slot(key), { mapToDriverValue })}`]
  })
  return Object.fromEntries(entries)
}

/** The values of a JSON array given as one parameter, for `in`: one statement serves lists of any length. */
export const listed = (name: string): SQL => sql`(select value from json_each(${slot(name)}))`

/**
 * A count for `limit`. SQLite plans for the value of a bare parameter there, and so compiles the statement again at each
 * run, which costs more than most of these queries do.
 */
export const atMost = (count: number | Placeholder) => sql`${count} + 0` as unknown as Placeholder

/**
 * Makes a row of this table from what `select().values()` gives. Drizzle's own mapping costs more than a look-up by id,
 * and leaves a wide row as a dictionary, which is slow to copy.
 */
export function rowMaker<T extends Table>(table: T): (values: unknown[]) => T['$inferSelect'] {
  const columns = Object.entries(getTableColumns(table))
  const blank = Object.fromEntries(columns.map(([key]): [string, unknown] => [key, null]))
  return (values) => {
    const row = { ...blank }
    columns.forEach(([key, column], index) => {
      if (values[index] !== null) row[key] = column.mapFromDriverValue(values[index])
    })
    return row
  }
}
