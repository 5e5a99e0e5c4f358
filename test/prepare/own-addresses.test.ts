import { expect, onTestFinished, test } from 'vitest'
import { startShorteners } from '../support/shorteners.js'
import { startTelegraph } from '../support/telegraph.js'
import { serveRig } from '../web/serve.js'

const KEY = 'x7Kq2mZp9Lw4Rt8v'
const redirect = (status) => (site, location) =>
  site.handle('/go', (_, reply) => reply.writeHead(status, { location }).end())

test.for([
  ['typed', (_, url) => url],
  ['reached by a permanent redirect', redirect(301)],
  ['reached by a temporary redirect', redirect(302)],
  [
    'discovered',
    (site, url) => site.serve('/home', `<html><link rel="alternate" type="application/rss+xml" href="${url}">`),
  ],
])(
  'the key of an address that was %s reaches no post, shortener, Telegraph page or served feed',
  async ([, typedFor]) => {
    const [shorteners, telegraph] = await Promise.all([startShorteners(), startTelegraph()])
    onTestFinished(() => Promise.all([shorteners.close(), telegraph.close()]))
    let feed = null
    const { rig, text } = await serveRig(({ site }) => {
      feed = site.addFeed(`/${KEY}/feed.xml`)
      return {
        shortener: shorteners.settings('bitly'),
        telegraph: { api_root: telegraph.url },
        feeds: [
          { url: typedFor(site, feed.url), template: 'full', too_long: 'telegraph', buttons: ['read'], serve: true },
        ],
      }
    })
    const summary = `<a href="notes">Notes</a><img src="cover.jpg"><p>${'Words and more words. '.repeat(300)}</p>`
    const story = rig.publish('Episode', { link: 'episode', summary }, feed)
    await rig.pass('1m', '10m')
    story.title = 'Episode, corrected'
    await rig.pass('1m', '1m', '1m')

    expect(rig.headlines()).toEqual(['Episode, corrected'])
    const outputs = [rig.channel.messages, telegraph.pages, await text('/feeds/news.json')].map((each) =>
      JSON.stringify(each),
    )
    for (const output of outputs) {
      expect(output).toContain('Notes')
      expect(output).not.toContain(KEY)
    }
    expect(shorteners.requests).toEqual([])
  },
)
