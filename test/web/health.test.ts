import { join } from 'node:path'
import Database from 'better-sqlite3'
import { expect, test, vi } from 'vitest'
import { serveRig } from './serve.js'

const health = async (get) => get('/healthz').then(async (response) => `${response.status} ${await response.text()}`)

test('a failing feed and an absent Telegram leave the service healthy', async () => {
  const { rig, get } = await serveRig()
  rig.feed.outage = 500
  await rig.telegram.goOffline()
  await rig.pass('1m')
  expect(await health(get)).toBe('200 ok\n')
})

test('a scheduler that has stopped is a 503', async () => {
  const { rig, get } = await serveRig()
  const tick = vi.spyOn(rig.scheduler, 'tick').mockImplementation(() => {})
  await rig.pass('2m')
  expect(await health(get)).toBe('503 the scheduler has stopped\n')
  tick.mockRestore()
  await rig.pass('1s')
  expect(await health(get)).toBe('200 ok\n')
})

test('a database that another program has locked is a 503 until it is free', async () => {
  const { rig, get } = await serveRig()
  const other = new Database(join(rig.folder, 'feedgate.db'))
  other.exec('begin immediate')
  const whileLocked = await health(get)
  other.close()
  expect(whileLocked).toBe('503 the database cannot be written: database is locked\n')
  await rig.pass('2s')
  expect(await health(get)).toBe('200 ok\n')
})
