import assert from 'node:assert/strict'
import { createWorld } from '../test/support/service.js'

const PATIENCE = 60_000
/** Makes the feed large enough to be read in a worker thread, whose file must be installed too. */
const LONG_TEXT = 'word '.repeat(120_000)

/** Throws unless `command`, on a new database, holds two stories, re-checks them, and posts the one that stayed. */
export async function checkMainJob(command) {
  const world = await createWorld({ defaults: { hold: '8s' } }, { command })
  const { feed, channel, service } = world
  const reaches = (state, count) => world.until(async () => (await world.posts(state)).length === count, PATIENCE)
  try {
    await world.start()
    const mistake = feed.publish('Bridge collapses')
    feed.publish('Bridge reopens', { summary: LONG_TEXT })
    await reaches('held', 2)
    feed.withdraw(mistake)
    await reaches('sent', 1)
    await reaches('withdrawn', 1)

    assert(Buffer.byteLength(await (await fetch(feed.url)).text()) > LONG_TEXT.length, 'the feed is large')
    assert.equal(channel.texts.length, 1)
    assert.match(channel.texts[0], /Bridge reopens/)
    assert.equal((await world.posts('sent'))[0].messageIds.length, 1)
    assert.equal((await world.cli(['health'])).code, 0)
    assert.equal((await service.stop()).code, 0)
  } finally {
    await world.close()
  }
}
