import fc from 'fast-check'
import { expect, test } from 'vitest'
import { afterQuietHours, cronProblem, nextDigest, parseQuietHours } from '../../src/domain/calendar.js'

// In 2026 Berlin skips 02:00-03:00 on 29 March and repeats it on 25 October.
test.each([
  ['23:00-07:00', '2026-01-10T22:59:59+01:00', '2026-01-10T22:59:59+01:00'],
  ['23:00-07:00', '2026-01-10T23:00+01:00', '2026-01-11T07:00+01:00'],
  ['23:00-07:00', '2026-01-11T07:00+01:00', '2026-01-11T07:00+01:00'],
  ['9 – 17.30', '2026-01-11T12:00+01:00', '2026-01-11T17:30+01:00'],
  ['22:00-24:00', '2026-01-11T23:00+01:00', '2026-01-12T00:00+01:00'],
  ['23:00-07:00', '2026-03-28T23:30+01:00', '2026-03-29T07:00+02:00'],
  ['23:00-07:00', '2026-10-24T23:30+02:00', '2026-10-25T07:00+01:00'],
  ['23:00-02:30', '2026-03-29T01:00+01:00', '2026-03-29T03:00+02:00'],
  ['23:00-02:30', '2026-10-25T02:10+01:00', '2026-10-25T02:30+01:00'],
])('with quiet hours %s in Berlin, a post due at %s goes at %s', (quiet, due, goes) => {
  expect(new Date(afterQuietHours(Date.parse(due), quiet, 'Europe/Berlin'))).toEqual(new Date(goes))
})

test.each([
  ['0 9 * * *', '2026-01-10T09:00+01:00', '2026-01-10T09:00+01:00'],
  ['0 9 * * *', '2026-01-10T09:00:00.001+01:00', '2026-01-11T09:00+01:00'],
  ['*/10 * * * * *', '2026-01-10T09:00:01+01:00', '2026-01-10T09:00:10+01:00'],
  ['0 18 * * fri', '2026-01-10T09:00+01:00', '2026-01-16T18:00+01:00'],
  ['@daily', '2026-01-10T09:00+01:00', '2026-01-11T00:00+01:00'],
  ['0 0 29 2 *', '2026-01-10T09:00+01:00', '2028-02-29T00:00+01:00'],
  ['0 9 * * *', '2026-03-28T10:00+01:00', '2026-03-29T09:00+02:00'],
  ['0 9 * * *', '2026-10-24T10:00+02:00', '2026-10-25T09:00+01:00'],
  ['30 2 * * *', '2026-03-28T10:00+01:00', '2026-03-29T03:00+02:00'],
  ['30 2 * * *', '2026-03-29T03:00:01+02:00', '2026-03-30T02:30+02:00'],
  ['30 2 * * *', '2026-10-25T00:00+02:00', '2026-10-25T02:30+02:00'],
  ['30 2 * * *', '2026-10-25T02:31+02:00', '2026-10-26T02:30+01:00'],
  ['30 * * * *', '2026-10-25T02:31+02:00', '2026-10-25T02:30+01:00'],
])('the digest %s in Berlin, asked at %s, comes at %s', (cron, after, comes) => {
  expect(new Date(nextDigest(Date.parse(after), cron, 'Europe/Berlin'))).toEqual(new Date(comes))
})

test.each([
  ['America/Santiago', '2026-09-06T04:00Z'],
  ['America/Santiago', '2026-04-05T03:00Z'],
  ['Australia/Lord_Howe', '2026-04-04T15:00Z'],
  ['America/St_Johns', '2026-03-08T05:30Z'],
])('quiet hours agree with watching the clock in %s around %s', (timeZone, change) => {
  const STEP = 15 * 60_000
  const clock = new Intl.DateTimeFormat('en-GB', { timeZone, timeStyle: 'short' })
  const time = fc.integer({ min: 0, max: 95 }).map((steps) => new Date(steps * STEP).toISOString().slice(11, 16))
  const property = fc.property(time, time, fc.integer({ min: -60, max: 10 }), (start, end, steps) => {
    fc.pre(start !== end)
    const isQuiet = (now) => (start < end ? now >= start && now < end : now >= start || now < end)
    const due = Date.parse(change) + steps * STEP
    let goes = due
    while (isQuiet(clock.format(goes))) goes += STEP
    expect(afterQuietHours(due, `${start}-${end}`, timeZone)).toBe(goes)
  })
  fc.assert(property, { seed: 1, numRuns: 200 })
})

test.each(['23:00', '25:00-07:00', '23:60-07:00', '11pm-7am', '07:00-07:00', '1-2-3'])(
  'quiet hours %s are refused',
  (quiet) => expect(() => parseQuietHours(quiet)).toThrow('23:00-07:00'),
)

test.each(['09:00', '9 * * *', '61 * * * *', '0 0 31 2,4 *', '@sometimes'])('the schedule %s is refused', (cron) => {
  expect(cronProblem(cron)).toContain('0 9 * * *')
})
