import { expect, test } from 'vitest'
import { hashtagsOf } from '../../src/render/hashtags.js'
import { detectEntities } from '../support/telegram-text.js'

test('categories become hashtags that Telegram recognises whole', () => {
  const tags = hashtagsOf([
    'World news',
    'world-news',
    'C++',
    'C#',
    '2026',
    'Uncategorized',
    "Editor's pick",
    'Спорт / Футбол',
  ])
  expect(tags).toBe('#World_news #Cpp #Csharp #Editors_pick #Спорт_Футбол')
  expect(detectEntities(tags).map(({ offset, length }) => tags.slice(offset, offset + length))).toEqual(tags.split(' '))
})

test('there are at most ten', () => {
  expect(hashtagsOf([...'abcdefghijkl'])).toBe('#a #b #c #d #e #f #g #h #i #j')
})
