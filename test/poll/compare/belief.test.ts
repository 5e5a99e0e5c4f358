import { describe, expect, test } from 'vitest'
import { createRig } from '../../support/rig.js'
import { rss } from '../../support/site.js'

const minutes = (count) => Array(count).fill('1m')

async function running(defaults = {}) {
  const rig = await createRig({ defaults: { hold: '3m', on_removed: 'delete', ...defaults } })
  for (const title of ['Old 1', 'Old 2', 'Old 3']) rig.publish(title)
  return rig
}

/** The feed as it is now, stamped as WordPress does with the date of its newest story. */
function copyOf({ feed }, stamps) {
  const date = feed.stories[0].date.toUTCString()
  const body = rss(feed.stories, { xml: stamps.includes('document') ? `<lastBuildDate>${date}</lastBuildDate>` : '' })
  const headers = stamps.includes('header') ? { 'last-modified': date, date: 'Fri, 01 Jan 2100 00:00:00 GMT' } : {}
  return (request, response) => {
    const isKnown = Date.parse(request.headers['if-modified-since']) >= Date.parse(date)
    response.writeHead(isKnown ? 304 : 200, headers).end(body)
  }
}

describe.each(['document', 'header', 'no'])('with %s stamps', (stamps) => {
  test.each(['no', 'nooo', 'nnoonoooo'])(
    'a story that only the new copy shows is posted once and stays: %s',
    async (turns) => {
      const rig = await running()
      const o = copyOf(rig, stamps)
      rig.feed.outage = o
      await rig.start()
      rig.publish('Story')
      const copies = { o, n: copyOf(rig, stamps) }
      let turn = 0
      rig.feed.outage = (...call) => copies[turns[turn++ % turns.length]](...call)
      await rig.pass(...minutes(24))
      expect([rig.headlines(), rig.telegram.callsOf('sendMessage').length]).toEqual([['Story'], 1])
    },
  )

  test('a withdrawal that persists stops its post, and the others go out', async () => {
    const rig = await running()
    rig.feed.outage = copyOf(rig, stamps)
    await rig.start()
    const [, rumour] = [rig.publish('Story'), rig.publish('Rumour')]
    rig.feed.outage = copyOf(rig, stamps)
    await rig.pass('1m')
    rig.feed.withdraw(rumour)
    rig.feed.outage = copyOf(rig, stamps)
    await rig.pass(...minutes(10))
    expect([rig.headlines(), rig.fate('Rumour')]).toEqual([['Story'], 'withdrawn: left-feed'])
  })
})

test('a withdrawal that turns the stamps back deletes its post once it has persisted', async () => {
  const rig = await running({ hold: 0 })
  const before = copyOf(rig, 'document')
  rig.feed.outage = before
  await rig.start()
  rig.publish('Rumour')
  rig.feed.outage = copyOf(rig, 'document')
  await rig.pass('1m')
  rig.feed.outage = before
  await rig.pass(...minutes(8))
  expect(rig.headlines()).toEqual(['Rumour'])
  await rig.pass('1m')
  expect(rig.fate('Rumour')).toBe('retracted: deleted')
})

test('a copy with no stamps that is several stories behind restarts no hold', async () => {
  const rig = await (await running()).start()
  const old = copyOf(rig, 'no')
  for (const title of ['A', 'B']) rig.publish(title)
  rig.feed.stories.length = 3
  for (const outage of [undefined, old, undefined, undefined]) {
    rig.feed.outage = outage
    await rig.pass('61s')
  }
  expect(rig.headlines()).toEqual(['A', 'B'])
})

test('an older copy does not undo a correction', async () => {
  const rig = await running({ hold: 0 })
  await rig.start()
  const story = rig.publish('Mayor arrested')
  const old = copyOf(rig, 'document')
  rig.feed.outage = old
  await rig.pass('1m')
  Object.assign(story, { title: 'Mayor questioned', date: new Date(rig.clock.now()) })
  const fresh = copyOf(rig, 'document')
  for (const copy of [fresh, old, old, fresh, old]) {
    rig.feed.outage = copy
    await rig.pass('1m')
  }
  expect([rig.headlines(), rig.telegram.callsOf('editMessageText').length]).toEqual([['Mayor questioned'], 1])
})

describe('a lone unknown entry', () => {
  const showOnly = (rig, link, id = 'notice') => {
    const notice = { id, title: 'Bridge returned error 503', link, date: new Date(rig.clock.now()) }
    rig.feed.outage = (_, response) => response.end(rss([notice]))
  }

  test.each([
    ['the feed itself', (rig) => `${rig.feed.url}?error=1`, '30d'],
    ['nothing', () => undefined, '30d'],
    ['another site', () => 'https://bridge.example/issues/7', '5h'],
  ])('that links to %s is not posted, and the admin is told', async (_name, linkOf, wait) => {
    const rig = await (await running()).start()
    rig.publish('Before')
    await rig.pass('1m')
    rig.publish('During')
    for (const id of [1, 2, 3, 4]) {
      showOnly(rig, linkOf(rig), id)
      await rig.pass(wait)
    }
    expect([rig.headlines(), rig.alerts]).toEqual([[], ['feed-failing']])
    rig.feed.outage = undefined
    await rig.pass('1m', '3m')
    expect([rig.headlines(), rig.alerts]).toEqual([['Before', 'During'], []])
  })

  test('that looks like a story is believed when it persists, and makes no later story old', async () => {
    const rig = await (await running()).start()
    const stories = [rig.publish('During')]
    await rig.stop()
    await rig.pass('1m')
    showOnly(rig, `${rig.site.url}/feed/notice`)
    await rig.start()
    await rig.pass(...minutes(5))
    expect(rig.post('Bridge returned error 503')).toBeUndefined()
    await rig.pass('2m')
    expect(rig.fate('Bridge returned error 503')).toBe('held: on-hold')
    rig.feed.stories = [...stories, rig.publish('After')].reverse()
    rig.feed.outage = undefined
    await rig.pass('1m', '3m')
    expect(rig.headlines()).toEqual(['During', 'After'])
  })

  test('is no first poll', async () => {
    const rig = await running({ backlog: 1 })
    showOnly(rig, rig.feed.url)
    await rig.start()
    rig.feed.outage = undefined
    await rig.pass('1m', '3m')
    expect(rig.headlines()).toEqual(['Old 3'])
  })
})
