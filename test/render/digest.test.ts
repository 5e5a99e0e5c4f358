import { expect, test } from 'vitest'
import { renderDigest } from '../../src/render/digest.js'
import { accepted, inputOf, LINK, lookOf, words } from './fixtures.js'

test('a digest lists titles as links, and strikes the withdrawn', () => {
  const inputs = [inputOf({ title: 'A < B' }), inputOf({ title: 'Gone' }, { withdrawn: true }), inputOf({ link: null })]
  expect(renderDigest(inputs, lookOf())).toEqual({
    count: 3,
    message: {
      html: `<b>Digest: News</b>\n\n• <a href="${LINK}">A &lt; B</a>\n• <s>Gone</s>\n• Title`,
      media: [],
      buttons: [],
    },
  })
})

test.each([
  ['long titles', (word) => ({ title: `${word} ${'and so on '.repeat(100)}` })],
  ['many links', (title) => ({ title })],
  ['long links', (title) => ({ title, link: `${LINK}/${'x'.repeat(7000)}` })],
  ['no links', (title) => ({ title, link: null })],
])('a digest with %s holds the first that fit, marked or not', (_, itemOf) => {
  const inputs = words(300).map((word) => inputOf(itemOf(word)))
  const { message, count } = renderDigest(inputs, lookOf())
  expect(count).toBeGreaterThan(0)
  expect(accepted(message.html).text.match(/w\d+x/g)).toEqual(words(count))

  for (const every of [1, 2]) {
    const marked = inputs.slice(0, count).map((input, index) => ({ ...input, withdrawn: index % every === 0 }))
    const edit = renderDigest(marked, lookOf())
    expect(edit.count).toBe(count)
    expect(accepted(edit.message.html).entities.filter(({ type }) => type === 'strikethrough')).toHaveLength(
      Math.ceil(count / every),
    )
  }
})
