import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { startBot } from '../../admin/bot-rig.js'
import { createRig } from '../../support/rig.js'
import { createWorld } from '../../support/service.js'

/** Loaded into every process of the service: it dies on parsing a certain title, as it would if memory ran out. */
const DIE_ON_POISON = `
  const { parse } = JSON
  JSON.parse = (text, ...rest) => /Poison/.test(text) ? process.kill(process.pid, 'SIGKILL') : parse(text, ...rest)`

test('a feed that kills the service is set aside at the next start, until the owner has it tried again', async () => {
  const world = await createWorld({ telegram: { admins: [111] }, defaults: { backlog: 1 } })
  onTestFinished(world.close)
  const { service, site, feed, channel, telegram, until } = world
  const bad = site.addFeed('/bad.xml')
  const poison = bad.publish('Poison')
  feed.publish('Good')
  service.configure({ feeds: [{ url: feed.url }, { url: bad.url }] })
  writeFileSync(service.path('die.cjs'), DIE_ON_POISON)
  service.env = { NODE_OPTIONS: `--require ${service.path('die.cjs')}` }
  expect((await service.start().exited).signal).toBe('SIGKILL')

  service.start()
  await until(() => telegram.admin.texts.length > 0 && channel.texts.length > 0, 30_000)
  expect(telegram.admin.texts).toEqual([expect.stringMatching(/bad\.xml.*died while reading this feed.*\/resume/s)])
  expect(bad.requests).toHaveLength(2)

  poison.title = 'Mended'
  service.signal('SIGHUP')
  await until(() => channel.texts.some((text) => text.includes('Mended')), 30_000)
}, 90_000)

const readingFile = (rig) => join(rig.folder, 'feedgate.db.reading')

/** Stops the service, and leaves what a kill during the reading of the first feed would. */
async function killWhileReading(rig) {
  await rig.stop()
  writeFileSync(readingFile(rig), '1\n')
}

test('a feed that was being read at a kill is not blamed, however often that happens', async () => {
  const rig = await (await createRig({ defaults: { hold: 0 } })).start()
  for (const title of ['A', 'B', 'C']) {
    await killWhileReading(rig)
    rig.publish(title)
    await rig.pass('2m')
    await rig.start()
  }
  expect([rig.headlines(), rig.alerts]).toEqual([['A', 'B', 'C'], []])
})

test('a feed is on record only while it is read, and a clean stop leaves no record', async () => {
  const rig = await (await createRig()).start()
  expect(readFileSync(readingFile(rig), 'utf8')).toMatch(/^\n/)
  await rig.stop()
  expect(existsSync(readingFile(rig))).toBe(false)
})

test('three deaths running set a feed aside without a trial, and /resume tries it again', async () => {
  const { bot, rig, feed } = await startBot({ defaults: { hold: 0 } })
  await bot.stop()
  for (let death = 0; death < 3; death++) {
    await killWhileReading(rig)
    await rig.start()
  }
  await rig.stop()
  await bot.start()
  rig.publish('Fresh')
  await bot.pass('2m', '2h')
  expect([feed.requests.length, rig.alerts]).toEqual([1, ['feed-failing']])
  await bot.ask('/resume 1')
  await bot.pass('1s')
  expect([rig.headlines(), rig.alerts]).toEqual([['Fresh'], []])
})
