import { expect, test } from 'vitest'
import { maxAge, retryAfter } from '../../src/http/freshness.js'

const date = 'Sun, 06 Nov 1994 08:49:37 GMT'

test.each([
  ['120', 120_000],
  ['Sun, 06 Nov 1994 08:50:37 GMT', 60_000],
  ['Sunday, 06-Nov-94 08:50:37 GMT', 60_000],
  ['Sun Nov  6 08:50:37 1994', 60_000],
  ['Sun, 06 Nov 1994 08:00:00 GMT', 0],
  ['-1', null],
  ['soon', null],
  [undefined, null],
])('Retry-After %s is %s ms by the server’s clock', (value, expected) => {
  expect(retryAfter({ 'retry-after': value, date })).toBe(expected)
})

test.each([
  ['public, max-age=600', undefined, 600_000],
  ['s-maxage=9, Max-Age="600"', '100', 500_000],
  ['max-age=60', '100', 0],
  ['no-cache, max-age=600', undefined, null],
  ['s-maxage=600', undefined, null],
])('Cache-Control %s at age %s leaves %s ms', (control, age, expected) => {
  expect(maxAge({ 'cache-control': control, age })).toBe(expected)
})
