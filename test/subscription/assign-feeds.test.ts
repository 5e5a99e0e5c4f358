import Database from 'better-sqlite3'
import { expect, test } from 'vitest'
import { createRig } from '../support/rig.js'
import { rss } from '../support/site.js'

const COOKIE = { Cookie: 'member=1' }

/** One address in two chats. Members' stories are shown only to a request with the cookie. */
async function twoChats(second = {}, defaults = {}, more = {}) {
  const rig = await createRig((rig) => {
    rig.second = rig.telegram.addChannel({ username: 'second' })
    return { defaults, feeds: [{ url: rig.feed.url }, { url: rig.feed.url, chat: '@second', ...second }], ...more }
  })
  rig.showByCookie = ({ headers }, response) => {
    const shown = rig.feed.stories.filter(({ members }) => !members || headers.cookie)
    response.end(rss(shown.map((story) => ({ ...story, ...(headers.cookie && story.withCookie) }))))
  }
  rig.feed.outage = rig.showByCookie
  rig.publish('Backlog')
  return rig
}

const bothChats = (rig) => [rig.headlines(), rig.headlines(rig.second)]

/** The cookies of the requests that one round of polls makes. */
async function round(rig) {
  const before = rig.feed.requests.length
  await rig.pass('1m')
  return rig.feed.requests
    .slice(before)
    .map(({ headers }) => headers.cookie ?? 'none')
    .sort()
}

test('config entries of one address with different headers each get their own fetch', async () => {
  const rig = await (await twoChats({ headers: COOKIE })).start()
  rig.publish('Public')
  rig.publish('Members', { members: true })
  expect(await round(rig)).toEqual(['member=1', 'none'])
  await rig.pass('10m')
  expect(bothChats(rig)).toEqual([['Public'], ['Public', 'Members']])
})

test('headers that differ only in order or in the case of their names share a fetch', async () => {
  const rig = await twoChats({ headers: { b: '2', cookie: 'member=1' } }, { headers: { ...COOKIE, B: '2' } })
  expect(await round(await rig.start())).toEqual(['member=1'])
})

test.each([1, 2])(
  '/set headers on subscription %i parts it from the other, and neither that nor a reset loses or repeats a story',
  async (id) => {
    const rig = await (await twoChats({}, { on_removed: 'delete' })).start()
    const [corrected, pulled] = [rig.publish('Sent'), rig.publish('Pulled')]
    await rig.pass('1m', '10m')
    rig.publish('Waiting')
    expect(await round(rig)).toEqual(['none'])

    rig.parts.subscriptions.override(id, 'headers', COOKIE)
    corrected.title = 'Corrected'
    rig.feed.withdraw(pulled)
    rig.publish('Members', { members: true })
    expect(await round(rig)).toEqual(['member=1', 'none'])
    await rig.pass('1m', '10m')
    const [plain, members] = [
      ['Corrected', 'Waiting'],
      ['Corrected', 'Waiting', 'Members'],
    ]
    expect(bothChats(rig)).toEqual(id === 1 ? [members, plain] : [plain, members])

    rig.configure({ defaults: { on_removed: 'keep' } })
    rig.publish('Waiting again')
    await rig.pass('1m')
    rig.publish('Unseen')
    rig.parts.subscriptions.override(id, 'headers', undefined)
    corrected.title = 'Corrected again'
    await rig.pass('1m', '10m')
    expect(await round(rig)).toEqual(['none', 'none'])
    const finished = (headlines) => ['Corrected again', ...headlines.slice(1), 'Waiting again', 'Unseen']
    expect(bothChats(rig)).toEqual((id === 1 ? [members, plain] : [plain, members]).map(finished))
  },
)

test('a subscription whose own headers failed for long gets what it missed when they are reset', async () => {
  const rig = await (await twoChats()).start()
  rig.parts.subscriptions.override(2, 'headers', COOKIE)
  rig.feed.outage = (request, response) =>
    request.headers.cookie ? response.writeHead(401).end() : rig.showByCookie(request, response)
  rig.feed.stories = [rig.publish('Missed')]
  await rig.pass('1m', '10m')
  rig.parts.subscriptions.override(2, 'headers', undefined)
  await rig.pass('1m', '10m')
  expect(bothChats(rig)).toEqual([['Missed'], ['Missed']])
})

test('/set scrape reads a page in two ways, and survives a restart', async () => {
  const page = (...numbers) =>
    numbers
      .map((n) => `<p class="news"><a href="/n${n}">News ${n}</a></p><p class="job"><a href="/j${n}">Job ${n}</a></p>`)
      .join('')
  const rig = await twoChats({}, { scrape: { item: '.news' } })
  let body = page(1)
  rig.feed.outage = (_, response) => response.end(`<!doctype html><title>t</title>${body}`)
  await rig.start()
  rig.parts.subscriptions.override(2, 'scrape', { item: '.job' })
  await rig.pass('1m')
  await rig.stop()
  body = page(2, 1)
  await rig.start()
  await rig.pass('1m', '10m')
  expect(bothChats(rig)).toEqual([['News 2'], ['Job 2']])
})

test('a subscription from the chat does not borrow the trust of a config entry', async () => {
  const rig = await twoChats()
  rig.configure({ feeds: [{ url: rig.feed.url }] })
  await rig.start()
  const { subscription } = rig.parts.subscriptions.add({ url: rig.feed.url, name: null, chat: '@second', topic: null })
  await rig.pass('1m')
  rig.publish('Intranet')
  await rig.pass('1m', '10m')
  expect(bothChats(rig)).toEqual([['Intranet'], []])
  expect(rig.store.feeds.get(subscription.feedId).error).toMatch(/private/)
})

test('a new subscription joins the fetch that has its options', async () => {
  const rig = await (await twoChats({ headers: COOKIE })).start()
  rig.configure({
    feeds: [...rig.config.feeds, { url: rig.feed.url, chat: rig.telegram.addChannel().id, headers: COOKIE }],
  })
  await rig.settle()
  expect(await round(rig)).toEqual(['member=1', 'none'])
})

/** The feed sends a request with the cookie on to a members' feed, for good. */
function redirectMembers(rig) {
  const members = rig.site.addFeed('/members.xml')
  rig.feed.outage = (request, response) =>
    request.headers.cookie
      ? response.writeHead(301, { location: members.url }).end()
      : rig.showByCookie(request, response)
  return members
}

test("a later subscription is not led where a stopped one's cookie led", async () => {
  const rig = await twoChats({ headers: COOKIE })
  const members = redirectMembers(rig)
  const [plain, withCookie] = rig.config.feeds
  rig.configure({ feeds: [withCookie] })
  await rig.start()
  rig.configure({ feeds: [] })
  rig.configure({ feeds: [plain] })
  await rig.pass('1m')
  rig.publish('Public')
  rig.publish('Members', {}, members)
  await rig.pass('1m', '10m')
  expect(rig.headlines()).toEqual(['Public'])
})

test('what a fetch without its cookie lacks deletes no post of a subscription that was stopped meanwhile', async () => {
  const rig = await twoChats({ headers: COOKIE }, { on_removed: 'delete' })
  const [plain, withCookie] = rig.config.feeds
  rig.configure({ feeds: [withCookie] })
  await rig.start()
  rig.publish('Members', { members: true })
  await rig.pass('1m', '10m')
  rig.configure({ feeds: [] })
  rig.configure({ feeds: [plain] })
  await rig.pass('1m', '1m')
  rig.feed.stories = [rig.publish('X'), rig.publish('Y')].reverse()
  rig.configure({ feeds: [plain, withCookie] })
  await rig.pass('1m', '1m')
  expect(rig.headlines(rig.second)).toEqual(['Members'])
})

test('a subscription that gets its own fetch still knows where the address has moved', async () => {
  const rig = await twoChats()
  const moved = rig.site.addFeed('/moved.xml')
  rig.feed.outage = (_, response) => response.writeHead(301, { location: moved.url }).end()
  await rig.start()
  rig.feed.outage = 404
  rig.parts.subscriptions.override(2, 'user_agent', 'Mine')
  rig.publish('Story', {}, moved)
  await rig.pass('1m', '10m')
  expect(bothChats(rig)).toEqual([['Story'], ['Story']])
})

test('two topics of one chat both get a story, although each has its own fetch', async () => {
  const rig = await createRig((rig) => {
    rig.forum = rig.telegram.addForum({ username: 'forum', topics: [7, 8] })
    const entry = { url: rig.feed.url, chat: '@forum' }
    return {
      feeds: [
        { ...entry, topic: 7 },
        { ...entry, topic: 8, headers: COOKIE },
      ],
    }
  })
  await rig.start()
  rig.publish('Story')
  await rig.pass('1m', '10m')
  expect(rig.headlines(rig.forum)).toEqual(['Story', 'Story'])
})

test("an upgrade ends the use of another's headers without posting, editing or deleting anything", async () => {
  const rig = await twoChats({}, { headers: COOKIE, on_removed: 'delete' })
  await rig.start()
  rig.publish('Teaser', { withCookie: { title: 'Whole story' } })
  rig.publish('Members', { members: true })
  await rig.pass('1m', '10m')
  await rig.stop()
  // In format 1 no feed had a key, and the headers of one subscription served both.
  new Database(`${rig.folder}/feedgate.db`).exec('update feeds set fetch_key = null').close()
  rig.config.defaults = { ...rig.config.defaults, headers: {} }
  rig.configure({
    feeds: [
      { url: rig.feed.url, headers: COOKIE },
      { url: rig.feed.url, chat: '@second' },
    ],
  })
  const calls = () => rig.telegram.callsOf(/^(send|edit|delete)/).length
  const before = calls()
  await rig.start()
  await rig.pass('1m', '1m', '11m')
  expect([calls(), await round(rig)]).toEqual([before, ['member=1', 'none']])
  rig.publish('Later')
  await rig.pass('1m', '10m')
  expect(bothChats(rig)).toEqual(Array(2).fill(['Whole story', 'Members', 'Later']))
})
