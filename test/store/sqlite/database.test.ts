import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import Database from 'better-sqlite3'
import { expect, onTestFinished, test } from 'vitest'
import { explainStorageError, openDatabase } from '../../../src/store/sqlite/database.js'
import { Store } from '../../../src/store/store.js'

function folder() {
  const path = mkdtempSync(join(tmpdir(), 'feedgate-'))
  onTestFinished(() => rmSync(path, { recursive: true }))
  return path
}

/** This version's migrations and one more, as a later version would have them. */
function laterMigrations(root, sql) {
  const later = join(root, 'migrations')
  cpSync('migrations', later, { recursive: true })
  const journal = JSON.parse(readFileSync(join(later, 'meta/_journal.json'), 'utf8'))
  const last = journal.entries.at(-1)
  journal.entries.push({ ...last, idx: last.idx + 1, when: last.when + 1, tag: 'later' })
  writeFileSync(join(later, 'meta/_journal.json'), JSON.stringify(journal))
  writeFileSync(join(later, 'later.sql'), sql)
  return { later, number: journal.entries.length }
}

function withShortLink(path) {
  const store = new Store(path)
  store.shortLinks.save('long', 'short')
  store.close()
}

function shortLinkIn(path) {
  const store = new Store(path)
  onTestFinished(() => store.close())
  return store.shortLinks.get('long')
}

test('a backup is taken before a migration, and the older version refuses the migrated file', () => {
  const root = folder()
  const path = join(root, 'feedgate.db')
  withShortLink(path)
  const { later, number } = laterMigrations(root, 'delete from short_links')
  openDatabase(path, later).close()
  expect(() => new Store(path)).toThrow(/written by a newer version/)
  expect(shortLinkIn(`${path}.before-migration-${number}`)).toBe('short')
})

test('a migration that fails changes nothing', () => {
  const root = folder()
  const path = join(root, 'feedgate.db')
  withShortLink(path)
  const { later } = laterMigrations(root, 'delete from short_links;--> statement-breakpoint\nselect nonsense')
  expect(() => openDatabase(path, later)).toThrow(/nonsense/)
  expect(shortLinkIn(path)).toBe('short')
})

test("another program's database is left alone", () => {
  const path = join(folder(), 'base.db')
  new Database(path).exec('create table news (id)').close()
  const before = readFileSync(path)
  expect(() => new Store(path)).toThrow(/belongs to another program/)
  expect(readFileSync(path)).toEqual(before)
})

test.each([
  ['query_only = 1', /cannot be opened for writing/],
  ['max_page_count = 1', /the disk is full/],
])('a write under %s is explained', (pragma, message) => {
  const client = openDatabase(join(folder(), 'feedgate.db'))
  onTestFinished(() => client.close())
  client.pragma(pragma)
  expect(() => {
    try {
      client.prepare('insert into short_links values (?, ?)').run('long', 'x'.repeat(100_000))
    } catch (error) {
      throw explainStorageError(error, 'feedgate.db')
    }
  }).toThrow(message)
})
