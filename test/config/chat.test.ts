import { expect, test } from 'vitest'
import { parseChat } from '../../src/config/chat.js'

test.each(['@My_News', 'my_news', ' t.me/My_News ', 'https://t.me/my_news/42?single', 'https://telegram.me/s/my_news'])(
  '%j is a public name',
  (typed) => expect(parseChat(typed)).toBe('@my_news'),
)

test.each([-1001234567890, '-1001234567890', '"-1001234567890"', '–1001234567890', 'https://t.me/c/1234567890/5'])(
  '%j is an id',
  (typed) => expect(parseChat(typed)).toBe('-1001234567890'),
)

test("the link of an old channel with a short number gives the Bot API's id", () => {
  expect(parseChat('t.me/c/123456789/1')).toBe('-1000123456789')
})

test.each(['https://t.me/+AbCd', 't.me/joinchat/AbCd'])('the invite link %s is refused with the remedy', (typed) => {
  expect(() => parseChat(typed)).toThrow(/invite link.*link of any message/)
})

test.each(['', '@', 'My News', '@новости', 0, 1.5, '9'.repeat(20), 't.me/c/', 'https://news.example/a'])(
  '%j is not a chat',
  (typed) => expect(() => parseChat(typed)).toThrow(/@name/),
)
