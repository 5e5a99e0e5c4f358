import { expect, test } from 'vitest'
import { displayUrl, linkKey, withoutTracking } from '../../src/text/links.js'

test.each([
  ['https://a.example/x?utm_source=rss&id=1&fbclid=z#part', 'https://a.example/x?id=1#part'],
  ['https://a.example/x?UTM_Medium=feed', 'https://a.example/x'],
  ['https://a.example/x#xtor=RSS-1', 'https://a.example/x'],
  ['https://a.example/x?pk_id=7&pk_campaign=feed', 'https://a.example/x?pk_id=7'],
  ['https://a.example/x?q=a+b%20c&flag', 'https://a.example/x?q=a+b%20c&flag'],
])('tracking parameters leave %s and the rest keeps its spelling', (link, clean) => {
  expect(withoutTracking(link)).toBe(clean)
})

test('links compare without scheme, host case, closing slash and tracking', () => {
  expect(linkKey('http://A.example/story/?utm_source=x')).toBe('a.example/story')
  expect(linkKey('https://a.example/story')).toBe('a.example/story')
})

test('a query or a fragment tells links apart', () => {
  expect(linkKey('https://a.example/?p=1')).not.toBe(linkKey('https://a.example/?p=2'))
  expect(linkKey('https://a.example/log#one')).not.toBe(linkKey('https://a.example/log#two'))
})

test('a password is hidden and an address without one is left alone', () => {
  expect(displayUrl('https://bob:p@ss@a.example/feed')).toBe('https://bob:***@a.example/feed')
  expect(displayUrl('https://a.example:8080/@bob')).toBe('https://a.example:8080/@bob')
})
