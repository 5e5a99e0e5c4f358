import { expect, test } from 'vitest'
import { splitHtml } from '../../../src/render/rich-text/split.js'
import { accepted, words } from '../fixtures.js'

test('a short reply stays as it is', () => {
  const html = '<b>a &amp; b</b>\n<a href="tg://user?id=1">c</a> <code>/set</code>'
  expect(splitHtml(html)).toEqual([html])
})

test('a long listing is divided between lines, with its indentation', () => {
  const lines = words(2000).map((word) => `  ${word} &lt;`)
  const parts = splitHtml(`<pre>${lines.join('\n')}</pre>`)
  expect(parts.length).toBeGreaterThan(1)
  for (const part of parts) expect(accepted(part).entities).toMatchObject([{ type: 'pre' }])
  expect(parts.flatMap((part) => part.slice('<pre>'.length, -'</pre>'.length).split('\n'))).toEqual(lines)
})

test('no formatting is lost to the cap on entities', () => {
  const parts = splitHtml(
    words(250)
      .map((word) => `<code>${word}</code> <b>x</b>`)
      .join('\n'),
  )
  expect(parts.flatMap((part) => accepted(part).entities)).toHaveLength(500)
})
