import { expect, test } from 'vitest'
import { displayUrl, hideAddressSecrets, linkKey, withoutTracking } from '../../src/text/links.js'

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

test.each(['key', 'token', 'access_token', 'apiKey', 'auth_key', 'torrent_pass', 'passkey', 'X-Amz-Signature', 'sig'])(
  'the value of %s is hidden',
  (name) => {
    expect(displayUrl(`https://a.example/?${name}=a.b:c&page=2`)).toBe(`https://a.example/?${name}=***&page=2`)
  },
)

test.each(['privateKey', 'secretkey', 'userKey', 'auth_code', 'authCode', 'session', 'sessionid', 'jwt', 'feed'])(
  'a long key under the name %s is hidden',
  (name) => {
    const url = `https://a.example/?${name}=0123456789abcdef0123456789abcdef01234567&user=ann`
    expect(displayUrl(url)).toBe(`https://a.example/?${name}=***&user=ann`)
  },
)

test('other parameters stay', () => {
  const url = 'https://a.example/?monkey=1&keyword=2&compass=3&author=4&feed=rss2&session=2026&key='
  expect(displayUrl(url)).toBe(url)
})

test('a sentence keeps its punctuation, also when it is hidden twice', () => {
  const text = 'https://a.example/?key=abc: moved to “https://me:pw@b.example/?a=1&amp;token=abc”.'
  const hidden = 'https://a.example/?key=***: moved to “https://me:***@b.example/?a=1&amp;token=***”.'
  expect([hideAddressSecrets(text), hideAddressSecrets(hidden)]).toEqual([hidden, hidden])
})
