import { expect, onTestFinished, test } from 'vitest'
import { createWorld, Service } from '../support/service.js'

test('on variables alone it posts, is healthy only while running, and starts again after a crash', async () => {
  const { telegram, feed, channel, close } = await createWorld()
  onTestFinished(close)
  const service = new Service({
    env: {
      FEEDGATE_TELEGRAM_TOKEN: telegram.token,
      FEEDGATE_TELEGRAM_API_ROOT: telegram.url,
      FEEDGATE_FEEDS: feed.url,
      FEEDGATE_DEFAULTS_CHAT: '@news',
      FEEDGATE_DEFAULTS_POLL_EVERY: '1s',
      FEEDGATE_DEFAULTS_HOLD: '500ms',
      FEEDGATE_DEFAULTS_POST_GAP: '10ms',
      FEEDGATE_DEFAULTS_BACKLOG: '1',
    },
  })
  onTestFinished(() => service.close())
  const health = async () => (await service.cli(['health'])).code
  expect(await health()).toBe(1)

  feed.publish('Before the crash')
  service.start()
  await service.until(async () => (await service.posts('sent')).length === 1, 30_000)
  feed.publish('After the crash')
  await service.restart('SIGKILL')
  await service.until(() => channel.texts.length === 2, 30_000)
  expect(channel.texts).toEqual([expect.stringContaining('Before'), expect.stringContaining('After')])
  expect(await health()).toBe(0)

  expect((await service.stop()).code).toBe(0)
  expect(await health()).toBe(1)
})
