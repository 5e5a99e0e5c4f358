import Database from 'better-sqlite3'
import { drizzle } from 'drizzle-orm/better-sqlite3'
import { migrate } from 'drizzle-orm/better-sqlite3/migrator'
import { expect, test } from 'vitest'
import { Reports } from '../../../src/store/views/reports.js'

test.each([{}, { chats: ['@news'] }, { subscriptionId: 1 }])(
  'left-out posts of %j are found without reading the backlog',
  (owners) => {
    const client = new Database(':memory:')
    migrate(drizzle(client), { migrationsFolder: 'migrations' })
    const plans = []
    const logQuery = (query, values) => {
      const steps = client.prepare(`explain query plan ${query}`).all(values)
      plans.push(steps.flatMap(({ detail }) => /^(?:SCAN|SEARCH) posts\b(?!.*rowid=)(.*)/.exec(detail)?.[1] ?? []))
    }
    const reports = new Reports(drizzle(client, { logger: { logQuery } }))
    reports.countLeftOut(owners)
    reports.leftOut('surfaced', { offset: 0, limit: 5 }, owners)
    expect(plans).toEqual([[expect.stringContaining('posts_left_out')], [expect.stringContaining('posts_left_out')]])
  },
)
