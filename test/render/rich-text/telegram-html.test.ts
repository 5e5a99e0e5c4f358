import { expect, test } from 'vitest'
import { escapeHtml, visibleText } from '../../../src/render/rich-text/telegram-html.js'
import { plainText } from '../../../src/text/plain-text.js'
import { checkHtml } from '../../support/telegram-text.js'

test('escaped text reaches the reader unchanged', () => {
  const text = 'R&D <b>"1 < 2"</b> &amp; 😀'
  expect(checkHtml(escapeHtml(text)).text).toBe(text)
})

test('half an emoji does not cost the message', () => {
  expect(checkHtml(escapeHtml('a\ud83d')).text).toBe('a\ufffd')
})

test.each([
  ['<p>One&nbsp;<b>t</b>wo</p><p>three<br>four</p>', 'One two\nthree\nfour'],
  ['<style>p {}</style>a<script>b()</script> <span hidden>c</span>', 'a'],
  ['<table><tr><td>a</td><td>b</td></tr></table>', 'a b'],
  [' no  markup\t', 'no markup'],
])('the plain text of %j is its words', (html, text) => {
  expect(plainText(html)).toBe(text)
})

test.each([
  ' \n<b>a</b> \n',
  ' <b> a</b>',
  '&nbsp;&apos;&lt=&ltx &amp;amp; &#65;&#x42&#X43;&#0;&#x1F600;&#00000065;&#000000065;&#1114111;',
  'a\tb\r\nc\u2028d\u202ee\u030a\u200e\u200f\u200e',
  '<a href="https://a.example/?a=>">a > b</a><i>c</>',
])('the visible text of %j is what Telegram stores', (html) => {
  expect(visibleText(html)).toBe(checkHtml(html).text)
})
