import fc from 'fast-check'
import { expect, test } from 'vitest'
import { telegraphPage } from '../../src/render/telegraph.js'
import { file, inputOf, LINK, randomHtml } from './fixtures.js'

const TAGS =
  'a aside b blockquote br code em figcaption figure h3 h4 hr i iframe img li ol p pre s strong u ul video'.split(' ')
const elementsOf = (nodes = []) => nodes.flatMap((node) => (node.tag ? [node, ...elementsOf(node.children)] : []))
const bytesOf = (content) => Buffer.byteLength(JSON.stringify(content))
const source = { tag: 'p', children: [{ tag: 'a', attrs: { href: LINK }, children: ['news.example'] }] }
const picture = (name) => ({ tag: 'img', attrs: { src: `https://news.example/${name}` } })

test("a page has the article's structure, its pictures and its source", () => {
  const content =
    '<h1>Head</h1><div>a <del>b</del></div><figure><img src="/b.png"><figcaption>c</figcaption></figure><script>d</script>'
  expect(telegraphPage(inputOf({ content, authors: ['Ann'], media: [file('a.png'), file('b.png')] }))).toEqual({
    title: 'Title',
    author_name: 'Ann',
    author_url: LINK,
    content: [
      { tag: 'figure', children: [picture('a.png')] },
      { tag: 'h3', children: ['Head'] },
      { tag: 'p', children: ['a ', { tag: 's', children: ['b'] }] },
      { tag: 'figure', children: [picture('b.png'), { tag: 'figcaption', children: ['c'] }] },
      source,
    ],
  })
})

test.each(['слово "в кавычках" ', '<p><b>a</b></p>', '😀'])(
  'a huge article of %j is cut to fit, and keeps its source',
  (piece) => {
    const { title, content } = telegraphPage(inputOf({ title: 'word '.repeat(100), content: piece.repeat(50_000) }))
    expect(title.length).toBeLessThanOrEqual(256)
    expect(bytesOf(content)).toBeGreaterThan(55_000)
    expect(bytesOf(content)).toBeLessThanOrEqual(64_000)
    expect(content.at(-1)).toEqual(source)
  },
)

test("any HTML stays within Telegraph's tags and size", () => {
  const property = fc.property(randomHtml, (html) => {
    const { title, content } = telegraphPage(inputOf({ title: null, content: html }))
    expect(title).not.toBe('')
    expect(bytesOf(content)).toBeLessThanOrEqual(64_000)
    const strays = elementsOf(content).filter(
      ({ tag, attrs = {} }) => !TAGS.includes(tag) || Object.values(attrs).some((url) => !/^https?:/.test(url)),
    )
    expect(strays).toEqual([])
  })
  fc.assert(property, { seed: 4, numRuns: 50 })
}, 60_000)
