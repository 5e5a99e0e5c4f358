import { existsSync, readdirSync } from 'node:fs'
import { describe, test } from 'vitest'
import { train } from '../../src/filter/model/train.js'
import { Chats } from '../../src/store/known-chats.js'
import { Store } from '../../src/store/store.js'
import { makeExamples } from '../filter/model/examples.js'
import { createWorld } from '../support/service.js'
import { startShorteners } from '../support/shorteners.js'

async function open(onTestFinished, config = {}) {
  const world = await createWorld(config)
  onTestFinished(world.close)
  return world
}

describe.concurrent('looking at a service', () => {
  test('posts, status, health and backup work while it runs', async ({ expect, onTestFinished }) => {
    const { site, feed, channel, service, start, until, cli } = await open(onTestFinished, { defaults: { backlog: 1 } })
    const broken = `${site.url.replace('//', '//me:hunter2@')}/missing.xml?key=open-sesame`
    service.configure({ feeds: [{ url: feed.url }, { url: broken }] })
    feed.publish('Old', { link: `${site.url}/old?token=open-sesame` })
    feed.publish('New \u001b[31mand red')
    await start()
    await until(() => channel.texts.length === 1 && service.output.includes('"sent"'))

    const [text, newest, status, json, health, backup] = await Promise.all(
      [
        ['posts'],
        ['posts', '--json', '--limit', '1'],
        ['status'],
        ['status', '--json'],
        ['health'],
        ['backup', 'copy.db'],
      ].map((args) => cli(args)),
    )
    expect(text.stdout).toMatch(/#1 {2}skipped .*\n +Old\n.*\n +backlog: [\s\S]*posted \(message 417\)/)
    expect(text.stdout).not.toContain('\u001b')
    expect(JSON.parse(newest.stdout).map(({ id }) => id)).toEqual([2])
    expect(status.stdout).toMatch(/Service: running\nPosts: 1 sent, 1 skipped\nFeeds: 2, 1 failing[\s\S]*404/)
    expect(JSON.parse(json.stdout)).toMatchObject({
      running: true,
      posts: { sent: 1, held: 0 },
      leftOut: { 'scrolled-off': 0, surfaced: 0, 'too-old': 0, duplicate: 0 },
      feeds: [{ failures: 0 }, { url: broken.replace('hunter2', '***') }],
    })
    expect(text.stdout + status.stdout + service.output).not.toContain('open-sesame')
    expect([health.code, backup.code]).toEqual([0, 0])
    expect(status.stdout + json.stdout + service.output).not.toContain('hunter2')

    await service.stop()
    expect(await cli(['health'])).toMatchObject({ code: 1 })
    expect(await cli(['backup', 'copy.db'])).toMatchObject({ code: 2, stderr: expect.stringContaining('--force') })
    expect(await cli(['backup', '--force', 'feedgate.db'])).toMatchObject({ code: 2 })
    service.configure({ database: 'copy.db' })
    expect(await service.posts('sent')).toMatchObject([{ messageIds: [417] }])
  })

  test('status counts the stories that were left out', async ({ expect, onTestFinished }) => {
    const { feed, start, until, posts, cli } = await open(onTestFinished, { defaults: { max_age: '1d' } })
    await start()
    await until(() => feed.requests.length > 1)
    feed.publish('Ancient', { date: new Date(Date.now() - 3 * 86_400_000) })
    await until(async () => (await posts()).length === 1)
    expect((await cli(['status'])).stdout).toContain('Left out: 1 too-old.')
    expect(JSON.parse((await cli(['status', '--json'])).stdout).leftOut['too-old']).toBe(1)
  })

  test('before the first run they create no database', async ({ expect, onTestFinished }) => {
    const { service, cli, posts } = await open(onTestFinished)
    expect(await posts()).toEqual([])
    expect(await cli(['backup', 'copy.db'])).toMatchObject({ code: 1, stderr: expect.stringContaining('no database') })
    expect(await cli(['posts', '--state', 'lost'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('withdrawn'),
    })
    expect(readdirSync(service.folder)).toEqual(['config.toml'])
  })
})

describe.concurrent('feedgate check', () => {
  test('passes a working set-up, and posts nothing', async ({ expect, onTestFinished }) => {
    const shorteners = await startShorteners()
    onTestFinished(shorteners.close)
    const config = { shortener: shorteners.settings('bitly'), telegram: { admins: [111] } }
    const { feed, telegram, cli } = await open(onTestFinished, config)
    feed.publish('A')
    const { code, stdout } = await cli(['check'])
    expect([code, stdout.match(/^\S+/gm)]).toEqual([0, Array(6).fill('ok')])
    expect([telegram.callsOf(/^send/), shorteners.links.size]).toEqual([[], 0])
  })

  test('names every problem with its remedy', async ({ expect, onTestFinished }) => {
    const { site, feed, telegram, channel, service, cli } = await open(onTestFinished)
    channel.revoke()
    telegram.addChannel({ username: 'never_joined', status: 'left' })
    const chats = ['@news', '@never_joined', '@misspelt'].map((chat) => ({ url: feed.url, chat }))
    service.configure({ feeds: [...chats, { url: `${site.url}/gone.xml` }] })
    const { code, stdout, stderr } = await cli(['check'])
    expect([code, stderr]).toEqual([1, 'feedgate: The check found 4 problems.\n'])
    expect(stdout).toMatch(/@news: The bot may not post here\. Make it an administrator/)
    expect(stdout).toMatch(/@never_joined: The bot is not in this chat/)
    expect(stdout).toMatch(/@misspelt: Telegram knows no such chat/)
    expect(stdout).toMatch(/FAIL {2}feed .*gone.xml: .*404/)
  })

  test.for([
    ['member', true, /warn {2}admin chat: .*privacy mode.*\/setprivacy/],
    ['member', false, /ok {4}admin chat/],
    ['administrator', true, /ok {4}admin chat/],
  ])(
    'judges an admin group where the bot is %s and privacy mode is %s',
    async ([status, privacyMode, line], context) => {
      const { telegram, service, cli } = await open(context.onTestFinished)
      telegram.privacyMode = privacyMode
      service.configure({ telegram: { admins: [111], admin_chat: telegram.addSupergroup({ status }).id } })
      context.expect(await cli(['check'])).toMatchObject({ code: 0, stdout: context.expect.stringMatching(line) })
    },
  )

  test('says so when Telegram refuses the bot itself', async ({ expect, onTestFinished }) => {
    const { telegram, cli } = await open(onTestFinished)
    telegram.standing = 'logged out'
    expect(await cli(['check'])).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/Logged out.*another Bot API/),
    })
  })

  test('exits 2 for a bad token, and still tries the feeds', async ({ expect, onTestFinished }) => {
    const { feed, cli } = await open(onTestFinished, { telegram: { token: '123456:wrong-and-secret' } })
    feed.publish('A')
    const { code, stdout } = await cli(['check'])
    expect([code, stdout]).toEqual([2, expect.stringMatching(/@BotFather[\s\S]*ok +feed/)])
    expect(stdout).not.toContain('wrong-and-secret')
  })
})

describe.concurrent('feedgate preview', () => {
  test("shows a feed's posts under its own settings, and the rule for each item left out", async ({
    expect,
    onTestFinished,
  }) => {
    const { feed, service, cli } = await open(onTestFinished)
    service.configure({ feeds: [{ url: feed.url, name: 'city', template: '{{ title }}!', exclude: ['category:ads'] }] })
    feed.publish('Buy a boat', { categories: ['Ads'] })
    feed.publish('R&D wins')
    expect((await cli(['preview', 'city'])).stdout).toBe(
      '--- item 1\nR&D wins!\n\n--- item 2 is left out: matches the exclude rule "category:ads"\nBuy a boat\n\n',
    )
    const trial = await cli(['preview', feed.url, '--limit', '1', '--html', '--template', '<b>{{ title }}</b>'])
    expect(trial.stdout).toBe('--- item 1\n<b>R&amp;D wins</b>\n\n')
    expect(existsSync(service.path('feedgate.db'))).toBe(false)
  })

  test('judges with the model that the chat has learned, as the service would', async ({ expect, onTestFinished }) => {
    const { site, feed, channel, service, cli } = await open(onTestFinished, { defaults: { model: 'auto' } })
    const store = new Store(service.path('feedgate.db'))
    const trained = { json: train(makeExamples(60)).json, active: true, precision: 1, recall: 1, labels: 60 }
    store.models.replace([], { ...trained, chat: String(channel.id), trainedAt: 0 })
    new Chats(store.chats).update('@news', { movedTo: String(channel.id) })
    store.close()
    const article = `<p>${'The council, the court and the minister met the police after the flood. '.repeat(12)}</p>`
    feed.publish('Discount coupon sale', { link: site.serve('/long', `<!doctype html><article>${article}</article>`) })
    const leftOut = /item 1 is left out: the model finds it unwanted, score [01]\.\d\d \(.*coupon/
    expect((await cli(['preview', feed.url])).stdout).toMatch(leftOut)
    // An item is judged when it arrives, before its article is fetched.
    service.configure({ defaults: { full_text: true }, fetch: { allow_private: true } })
    expect((await cli(['preview', feed.url])).stdout).toMatch(leftOut)
  })

  test('says which items of a digest would wait for an admin', async ({ expect, onTestFinished }) => {
    const { feed, cli } = await open(onTestFinished, { defaults: { digest: '0 9 * * *', review: 'all' } })
    feed.publish('News')
    expect((await cli(['preview', feed.url])).stdout).toMatch(/item 1: waits for an admin.*\nNews\n.*a digest of 1/s)
  })
})
