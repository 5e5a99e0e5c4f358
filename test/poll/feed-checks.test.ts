import { expect, test } from 'vitest'
import { FeedChecks } from '../../src/poll/feed-checks.js'

test.each([
  ['outlasts a failed fetch', {}, true],
  ['ends with a document that is in doubt', { doubted: true }, false],
])('a re-check %s', (_, result, isChecked) => {
  const checks = new FeedChecks({ now: () => 1000, elapsed: () => 1000 })
  checks.remember({ error: null, retryAt: null, wentLive: [] }, 900, 900)
  checks.remember({ error: 'No good.', retryAt: null, wentLive: [], ...result }, 950, 950)
  expect(checks.isChecked(800, 30_000)).toBe(isChecked)
})
