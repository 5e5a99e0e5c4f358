import { expect, test } from 'vitest'
import { formatDuration, parseDuration } from '../../src/text/duration.js'

test.each([
  ['500ms', 500],
  ['1h30m', 5_400_000],
  [' 1H 30 min ', 5_400_000],
  ['1.5h', 5_400_000],
  ['2 days', 172_800_000],
  ['1w', 604_800_000],
  ['90', 90_000],
  [0.25, 250],
  [0, 0],
])('%j is %i ms', (text, milliseconds) => {
  expect(parseDuration(text)).toBe(milliseconds)
})

test.each(['', 'soon', '-5m', '1h30', '5 months', '1,5h', '1e3', '99999999d', -1, Number.NaN, 1 / 0])(
  '%j is not a duration',
  (text) => expect(parseDuration(text)).toBeNull(),
)

test.each([
  [-5, '0s'],
  [500, '500ms'],
  [1500, '1.5s'],
  [45_300, '45s'],
  [900_000, '15m'],
  [5_412_000, '1h30m'],
  [86_460_000, '1d'],
  [604_800_000, '7d'],
])('%i ms reads as %s', (milliseconds, text) => {
  expect(formatDuration(milliseconds)).toBe(text)
})
