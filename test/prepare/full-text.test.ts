import Database from 'better-sqlite3'
import { expect, test } from 'vitest'
import { createRig } from '../support/rig.js'

const article = (sentence) => `<!doctype html><title>t</title><article><p>${`${sentence} `.repeat(20)}</p></article>`
const BRIDGE = 'The council met on Monday, and agreed to mend the bridge.'
const FERRY = 'The council met on Monday, and agreed to keep the ferry.'

/** Publishes a story with an article on its page, and lets its hold pass. */
async function withArticle(defaults, title, sentence = BRIDGE) {
  const rig = await createRig({
    defaults: { template: 'full', full_text: true, ...defaults },
    fetch: { allow_private: true },
  })
  await rig.start()
  const story = rig.publish(title, { summary: 'A teaser', link: rig.site.serve('/article', article(sentence)) })
  await rig.pass('1m', '10m')
  return { rig, story }
}

test.each([
  ['an exclude rule on the title', { exclude: ['title:draft'] }],
  ['an include rule on the title', { include: ['title:ferry'] }],
  ['an exclude rule on the article', { exclude: ['content:bridge'] }],
  ['an include rule on the article', { include: ['content:ferry'] }],
])('a correction lifts %s', async (_name, rules) => {
  const { rig, story } = await withArticle(rules, 'Draft')
  expect(rig.post('Draft').state).toBe('filtered')
  story.title = 'Ferry stays'
  rig.site.serve('/article', article(FERRY))
  await rig.pass('1m', '10m')
  expect(rig.channel.texts).toEqual([expect.stringMatching(/^Ferry stays.*keep the ferry/s)])
})

test('a correction that leaves the article as it was is filtered again', async () => {
  const { rig, story } = await withArticle({ exclude: ['content:bridge'] }, 'Draft')
  story.title = 'Final'
  await rig.pass('1m', '10m')
  expect([rig.fate('Final'), rig.headlines()]).toEqual(['filtered: excluded', []])
})

test('a change that still matches the rule costs no page', async () => {
  const { rig, story } = await withArticle({ exclude: ['title:draft'] }, 'Draft')
  story.title = 'Draft (3 comments)'
  await rig.pass('1m', '10m')
  expect([rig.fate(story.title), rig.site.requestsFor('/article').length]).toEqual(['filtered: excluded', 1])
})

test.each([
  ['exclude', ['title:draft']],
  ['exclude', ['content:bridge']],
  ['include', ['title:ferry']],
  ['include', ['content:ferry']],
])('a removed %s rule %s does not bring an old item out at its next change', async (key, rules) => {
  const { rig, story } = await withArticle({ [key]: rules }, 'Draft')
  rig.configure({ defaults: { [key]: [] } })
  story.title = 'Draft (3 comments)'
  await rig.pass('1m', '10m')
  expect([rig.post(story.title).state, rig.headlines()]).toEqual(['filtered', []])
})

test('a widened include rule does not bring an old item out at its next change', async () => {
  const { rig, story } = await withArticle({ include: ['content:ferry'] }, 'Story')
  rig.configure({ defaults: { include: ['content:ferry', 'content:bridge'] } })
  story.summary = 'A teaser (3 comments)'
  await rig.pass('1m', '10m')
  expect([rig.fate('Story'), rig.headlines()]).toEqual(['filtered: not-included', []])
})

test('a correction lifts an include rule that only the teaser had matched', async () => {
  const { rig, story } = await withArticle({ include: ['content:teaser', 'content:ferry'] }, 'Draft')
  expect(rig.fate('Draft')).toBe('filtered: not-included')
  story.title = 'Final'
  rig.site.serve('/article', article(FERRY))
  await rig.pass('1m', '10m')
  expect(rig.headlines()).toEqual(['Final'])
})

test('a story that was refused for its article does not pass on its teaser while the page is down', async () => {
  const { rig, story } = await withArticle({ exclude: ['content:bridge'] }, 'Story')
  rig.site.serve('/article', 'Down', { status: 503 })
  story.summary = 'A teaser (3 comments)'
  await rig.pass('1m', '10m')
  expect([rig.fate('Story'), rig.headlines()]).toEqual(['filtered: excluded', []])
})

const TWELVE_TRIES = Array(12).fill('11m')

test('a headline is corrected while the page is down, and the article once it is back', async () => {
  const { rig, story } = await withArticle({}, 'Bridge stays')
  rig.site.serve('/article', 'Down', { status: 503 })
  story.title = 'Ferry stays'
  await rig.pass('1m', ...TWELVE_TRIES)
  expect(rig.channel.texts).toEqual([expect.stringMatching(/^Ferry stays.*mend the bridge/s)])
  rig.site.serve('/article', article(FERRY))
  await rig.pass('11m')
  expect(rig.channel.texts).toEqual([expect.stringMatching(/^Ferry stays.*keep the ferry/s)])
  const fetches = rig.site.requestsFor('/article').length
  await rig.pass('1d')
  expect([rig.channel.messages[0].edits, rig.site.requestsFor('/article').length]).toEqual([2, fetches])
})

test('a post whose article was not stored waits for its page, however many tries that takes', async () => {
  const { rig, story } = await withArticle({}, 'Bridge stays')
  new Database(`${rig.folder}/feedgate.db`).exec('update bodies set article = null').close()
  rig.site.serve('/article', 'Down', { status: 503 })
  story.title = 'Ferry stays'
  await rig.pass('1m', ...TWELVE_TRIES)
  expect(rig.telegram.callsOf(/^edit/)).toEqual([])
  rig.site.serve('/article', article(FERRY))
  await rig.pass('11m')
  expect(rig.channel.texts).toEqual([expect.stringMatching(/^Ferry stays.*keep the ferry/s)])
})
