import { expect, onTestFinished, test } from 'vitest'
import { UserError } from '../../src/errors.js'
import { createTelegraphAccount, createTelegraphPage } from '../../src/telegram/telegraph.js'
import { testClient } from '../support/http.js'
import { startTelegraph } from '../support/telegraph.js'

const PAGE = { title: 'R&D = 1 + 1', content: [{ tag: 'p', children: ['Привет & 100% <b>'] }] }

async function setUp() {
  const telegraph = await startTelegraph()
  onTestFinished(telegraph.close)
  const http = testClient()
  const token = await createTelegraphAccount(http, `${telegraph.url}/`)
  return { telegraph, publish: (fields) => createTelegraphPage(http, telegraph.url, token, { ...PAGE, ...fields }) }
}

test('a page is published as it was given', async () => {
  const { telegraph, publish } = await setUp()
  const author = { author_name: 'The Daily', author_url: 'https://news.example/?a=1&b=2' }
  const url = await publish(author)
  expect(telegraph.pages).toEqual([{ ...PAGE, ...author, url }])
})

test('a title or author that does not fit never costs the page', async () => {
  const { telegraph, publish } = await setUp()
  await publish({ title: '👩‍🚀'.repeat(60), author_name: 'a'.repeat(200), author_url: 'mailto:a@news.example' })
  await publish({ title: ' ', author_url: `https://news.example/${'x'.repeat(512)}` })
  expect(telegraph.pages).toMatchObject([
    { title: `${'👩‍🚀'.repeat(51)}…`, author_name: `${'a'.repeat(127)}…`, author_url: '' },
    { title: '…', author_url: '' },
  ])
})

test('content is measured in bytes', async () => {
  const { publish } = await setUp()
  await expect(publish({ content: ['я'.repeat(33_000)] })).rejects.toThrow('64 kB')
})

test.each([
  ['FLOOD_WAIT_7', 'for 7 s'],
  ['ACCESS_TOKEN_INVALID', 'ACCESS_TOKEN_INVALID'],
  ['BAD telegraph-token-1', 'BAD ***'],
  [502, 'HTTP 502'],
])('the refusal %s is put into words', async (outage, words) => {
  const { telegraph, publish } = await setUp()
  telegraph.outage = outage
  const error = await publish({}).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(UserError)
  expect(error.message).toContain(words)
})
