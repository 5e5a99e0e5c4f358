import { mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs'
import { expect, test } from 'vitest'
import { createLog, reconfigureLog, redactor } from '../src/log.js'
import { loadText } from './config/folder.js'

const SECRETS = `
telegram = { token = "123:bot-SECRET", proxy = "socks5://me:proxy%20SECRET@127.0.0.1:1" }
shortener = { provider = "bitly", token = 'short"SECRET' }
telegraph.token = "graph+SECRET"
defaults.headers = { Authorization = "Bearer head-SECRET", Accept = "application/xml" }
`

function logOf(text, isTTY = false) {
  const config = loadText(text)
  const lines = []
  return { config, lines, log: createLog(config, { isTTY, write: (line) => lines.push(line) }) }
}

test.each([
  [
    'request to https://api.example/bot123:bot-SECRET/getMe failed',
    'request to https://api.example/bot***/getMe failed',
  ],
  ['123%3Abot-SECRET short"SECRET graph%2BSECRET head-SECRET proxy SECRET', '*** *** *** *** ***'],
  ['see https://bob:p@ss@other.example/a', 'see https://bob:***@other.example/a'],
  ['https://other.example/rss?page=2&access_token=abc&x=1', 'https://other.example/rss?page=2&access_token=***&x=1'],
  [`bot987654321:${'A'.repeat(35)}`, 'bot***'],
  ['application/xml from https://news.example:8080/@bob', 'application/xml from https://news.example:8080/@bob'],
])('%s is shown as %s', (text, shown) => {
  expect(redactor(loadText(SECRETS))(text)).toBe(shown)
})

test('a piped line is JSON without secrets, in fields and in the causes of errors too', () => {
  const { log, lines } = logOf(SECRETS)
  const err = new Error('failed', { cause: new Error('123:bot-SECRET') })
  log.child({ key: 'short"SECRET' }).error({ err, deep: [{ graph: 'graph+SECRET' }] }, 'with %s', 'head-SECRET')
  expect(JSON.parse(lines[0])).toMatchObject({ level: 'error', key: '***', deep: [{ graph: '***' }], msg: 'with ***' })
  expect(lines[0]).not.toContain('SECRET')
})

test('a short secret spoils neither numbers nor words', () => {
  const { log, lines } = logOf('telegraph.token = "30"')
  log.info({ count: 30 }, '30 of 300')
  expect(JSON.parse(lines[0])).toMatchObject({ count: 30, msg: '*** of 300' })
})

test("on a terminal a feed's text can neither steer it nor forge a line", () => {
  const { log, lines } = logOf('', true)
  log.info({ title: 'a\u009b2J' }, 'new\u001b]0;title\u0007\n[00:00:00] ERROR: forged')
  expect(lines[0]).toMatch(/INFO.*new\uFFFD]0;title\uFFFD\n {2}\[00.*a\uFFFD2J/)
})

test('a reload changes the level and hides old and new secrets', () => {
  const { log, lines } = logOf(SECRETS)
  log.debug('unseen')
  reconfigureLog(log, loadText('log.level = "debug"\ntelegraph.token = "new-SECRET"'))
  log.debug('graph+SECRET new-SECRET')
  expect(lines.map((line) => JSON.parse(line).msg)).toEqual(['*** ***'])
})

test("the config's warnings are logged", () => {
  expect(logOf('defaults.serve = true').lines).toEqual([expect.stringContaining('nothing listens')])
})

test('the file is written at once, follows rotation, and its failure is reported once', () => {
  const { log, lines, config } = logOf('log.file = "logs/a.log"')
  const { file } = config.log
  log.info('one')
  renameSync(file, `${file}.1`)
  log.info('two')
  expect([`${file}.1`, file].map((path) => JSON.parse(readFileSync(path, 'utf8')).msg)).toEqual(['one', 'two'])
  rmSync(file)
  mkdirSync(file)
  log.info('three')
  log.info('four')
  expect(lines.slice(2).map((line) => JSON.parse(line).msg)).toEqual([
    'three',
    expect.stringMatching(/^Cannot/),
    'four',
  ])
})

test('a file that cannot be opened is refused at the start', () => {
  expect(() => logOf('log.file = "."')).toThrow(/log file.*folder.*\[log\]/)
})

test('every string of a line is bounded, wherever it stands', () => {
  const { log, lines } = logOf('')
  const long = 'word '.repeat(20_000)
  const err = Object.assign(new Error(long), { [long]: 1 })
  log.child({ feed: long }).error({ title: 'x'.repeat(20_000_000), deep: [{ long }], err }, long)
  expect(lines[0].length).toBeLessThan(25_000)
  expect(JSON.parse(lines[0]).title).toMatch(/^x{3000}… \(19997000 more characters\)$/)
})

test.each(['head-SECRET', 'proxy SECRET', 'https://bob:SECRET-word@a.example/', `987654321:${'SECRET'.repeat(6)}`])(
  'no part of %s gets through where a string is cut',
  (secret) => {
    const { log, lines } = logOf(SECRETS)
    for (let inside = 0; inside <= secret.length; inside++) log.info(`${' '.repeat(3000 - inside)}${secret} and more`)
    expect(lines.join()).not.toMatch(/head|proxy|987|S/)
  },
)
