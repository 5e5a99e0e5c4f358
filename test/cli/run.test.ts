import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { describe, test } from 'vitest'
import { faults } from '../support/bot-api.js'
import { createWorld, Service } from '../support/service.js'

async function open(onTestFinished, config = {}) {
  const world = await createWorld(config)
  onTestFinished(world.close)
  return world
}

describe.concurrent('feedgate run', () => {
  test('works from flags and the environment alone', async ({ expect, onTestFinished }) => {
    const { telegram, feed, channel } = await open(onTestFinished)
    const env = { FEEDGATE_TELEGRAM_TOKEN: telegram.token, FEEDGATE_TELEGRAM_API_ROOT: telegram.url }
    const service = new Service({ env })
    onTestFinished(() => service.close())
    feed.publish('Backlog')
    const story = feed.publish('Bridge reopens')
    service.start(['--feed', feed.url, '--chat', 't.me/news', '--hold', '500ms', '--backlog', '1'])
    await service.until(async () => (await service.posts('sent')).length === 1)
    expect(await service.posts('sent')).toEqual([
      {
        id: 2,
        feed: feed.url,
        chat: '@news',
        title: story.title,
        link: story.link,
        state: 'sent',
        reason: 'posted',
        reasonCode: 'posted',
        publishAt: expect.stringMatching(/^\d{4}-.*Z$/),
        sentAt: expect.stringMatching(/^\d{4}-.*Z$/),
        chatId: channel.id,
        messageIds: [417],
      },
    ])
  })

  test('--dry-run shows the example being held, re-checked and posted, and stores nothing', async ({
    expect,
    onTestFinished,
  }) => {
    const service = new Service()
    onTestFinished(() => service.close())
    const run = service.start(['--dry-run', '--feed', resolve('examples/news.xml'), '--hold', '1s', '--backlog', '1'])
    await service.until(() => run.stderr.includes('"sent"'))
    const { code, stdout, stderr } = await service.stop('SIGINT')
    expect(stderr.match(/(?<="msg":")[^"]*/g)).toEqual([
      'started',
      'held',
      'first poll',
      're-checked',
      'sent',
      'stopped',
    ])
    expect(stdout).toContain('Old Town bridge reopens after repairs\nhttps://gazette.example/bridge-reopens')
    expect([code, readdirSync(service.folder)]).toEqual([0, []])
  })

  test('--once sends what is due, and leaves the rest to the next run', async ({ expect, onTestFinished }) => {
    const { feed, channel, cli, service } = await open(onTestFinished, { defaults: { hold: '1h', backlog: 2 } })
    feed.publish('A')
    feed.publish('B')
    expect(await cli(['run', '--once'])).toMatchObject({ code: 0 })
    expect(channel.texts).toEqual([])
    service.configure({ defaults: { hold: 0, post_gap: '300ms' } })
    expect(await cli(['run', '--once'])).toMatchObject({ code: 0 })
    expect(channel.texts.map((text) => text[0])).toEqual(['A', 'B'])
    expect(feed.requests).toHaveLength(2)
  })

  test('--once exits 1 when it could read no feed or send no post', async ({ expect, onTestFinished }) => {
    const { feed, channel, cli } = await open(onTestFinished, { defaults: { hold: 0, backlog: 1 } })
    feed.publish('A')
    feed.outage = 500
    expect(await cli(['run', '--once'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('No feed could be read'),
    })
    feed.outage = undefined
    channel.revoke()
    expect(await cli(['run', '--once'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('administrator rights'),
    })
  })

  test('keeps post_gap between the posts to a chat', async ({ expect, onTestFinished }) => {
    const { feed, channel, telegram, start, until } = await open(onTestFinished, {
      defaults: { backlog: 3, post_gap: '700ms' },
    })
    for (const title of 'ABC') feed.publish(title)
    await start()
    await until(() => channel.texts.length === 3)
    const [a, b, c] = telegram.callsOf('sendMessage').map(({ at }) => at)
    expect(Math.min(b - a, c - b)).toBeGreaterThanOrEqual(700)
  })

  test('a bad token exits 2 with the remedy, and is in no output', async ({ expect, onTestFinished }) => {
    const { service } = await open(onTestFinished, { telegram: { token: '123456:wrong-and-secret' } })
    const { code, stderr } = await service.start().exited
    expect([code, stderr]).toEqual([2, expect.stringContaining('@BotFather')])
    expect(stderr).not.toMatch(/wrong-and-secret|\n\s+at /)
  })

  test('a failure keeps its message and exit code when the stop hangs', async ({ expect, onTestFinished }) => {
    const config = { telegram: { token: '123456:wrong' }, http: { listen: '127.0.0.1:0' } }
    const { service } = await open(onTestFinished, config)
    writeFileSync(service.path('hang.cjs'), "require('http').Server.prototype.close = function () { return this }")
    const { code, stderr } = await service.start([], { env: { NODE_OPTIONS: '--require ./hang.cjs' } }).exited
    expect([code, stderr]).toEqual([2, expect.stringContaining('@BotFather')])
  })

  test('with nothing to go on, it says how to begin', async ({ expect, onTestFinished }) => {
    const service = new Service()
    onTestFinished(() => service.close())
    expect(await service.cli(['run'])).toMatchObject({ code: 2, stderr: expect.stringContaining('feedgate init') })
  })

  test('SIGTERM lets the send in flight finish', async ({ expect, onTestFinished }) => {
    const { feed, telegram, service, start, until, posts } = await open(onTestFinished, { defaults: { backlog: 2 } })
    feed.publish('A')
    feed.publish('B')
    telegram.inject('sendMessage', faults.delay(1500))
    await start()
    await until(() => telegram.callsOf('sendMessage').length === 1)
    expect(await service.stop()).toMatchObject({ code: 0 })
    expect((await posts()).map(({ state }) => state)).toEqual(['sent', 'held'])
  })

  test.for(['SIGTERM', 'SIGKILL'])(
    'a send that hangs at %s is found after the restart',
    async (signal, { expect, onTestFinished }) => {
      const config = { defaults: { backlog: 3 }, telegram: { admins: [111] } }
      const { feed, channel, telegram, service, start, until, posts } = await open(onTestFinished, config)
      for (const title of 'ABC') feed.publish(title)
      telegram.inject('sendMessage', faults.hang({ landed: true }), {
        when: ({ params }) => params.text.startsWith('B'),
      })
      await start()
      await until(() => channel.texts.length === 2)
      expect(await service.stop(signal)).toMatchObject(signal === 'SIGTERM' ? { code: 0 } : { signal })
      service.start()
      await until(async () => (await posts('sent')).length === 3)
      expect(channel.texts.map((text) => text[0])).toEqual(['A', 'B', 'C'])
    },
  )

  test('SIGHUP takes a good config, and refuses a bad one', async ({ expect, onTestFinished }) => {
    const { site, feed, channel, service, start, until } = await open(onTestFinished)
    const added = site.addFeed('/added.xml')
    added.publish('From the added feed')
    await start()
    service.configure({ defaults: { hodl: '1s' } })
    service.signal('SIGHUP')
    await until(() => service.output.includes('the old one stays'))
    feed.publish('Still running')
    await until(() => channel.texts.length === 1)

    service.configure({ defaults: { hodl: undefined }, feeds: [{ url: added.url, backlog: 1 }] })
    service.signal('SIGHUP')
    await until(() => channel.texts.length === 2)
    expect(channel.texts[1]).toContain('From the added feed')
    expect(service.output).not.toContain('only after a restart')
  })

  test('a second instance exits 1, and a crash leaves no lock behind', async ({ expect, onTestFinished }) => {
    const { service, start, cli } = await open(onTestFinished)
    await start()
    expect(await cli(['run'])).toMatchObject({ code: 1, stderr: expect.stringContaining('already running') })
    await service.kill()
    expect(await cli(['run', '--once'])).toMatchObject({ code: 0 })
  })

  test('a damaged database is a clear error, and is left as it is', async ({ expect, onTestFinished }) => {
    const { service, cli } = await open(onTestFinished)
    const junk = 'This is not a database. '.repeat(200)
    writeFileSync(service.path('feedgate.db'), junk)
    for (const command of ['run', 'posts']) {
      expect(await cli([command])).toMatchObject({ code: 1, stderr: expect.stringMatching(/^feedgate: .*is damaged/) })
    }
    expect(readFileSync(service.path('feedgate.db'), 'utf8')).toBe(junk)
  })

  test('when the database cannot grow it stops, and has sent nothing unrecorded', async ({
    expect,
    onTestFinished,
  }) => {
    const { feed, channel, service, cli, posts } = await open(onTestFinished, {
      defaults: { hold: 0, post_gap: 0, backlog: 40 },
    })
    for (let n = 0; n < 40; n++) feed.publish(`Story ${n}`)
    const { command } = service
    // A limit on the size of files stands in for a full disk.
    service.command = ['bash', '-c', 'trap "" XFSZ; ulimit -f 700; exec "$@"', 'bash', ...command]
    expect(await cli(['run', '--once'])).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/feedgate: The database .*disk/),
    })
    service.command = command
    const recorded = (await posts()).filter(({ state }) => state !== 'held').map(({ title }) => title)
    expect(channel.texts.length).toBeGreaterThan(0)
    expect(recorded).toEqual(expect.arrayContaining(channel.texts.map((text) => text.split('\n')[0])))

    service.configure({ telegram: { admins: [111] } })
    await cli(['run', '--once'])
    expect(channel.texts).toHaveLength(40)
  })
})
