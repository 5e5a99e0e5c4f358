import { afterAll, expect, test } from 'vitest'
import { FULL, read, rss, story, titles } from '../feed/samples.js'
import { Service } from '../support/service.js'

const service = new Service()
afterAll(() => service.close())

const convert = (input, flags) => service.cli(['convert', '-', ...flags.split(' ')], { input })

test('a feed is written in another format with the same items', async () => {
  const { code, stdout } = await convert(FULL.rss, '--to atom --pretty')
  expect(code).toBe(0)
  expect(stdout).toContain('\n  <entry>\n')
  expect((await read(stdout)).items).toEqual((await read(FULL.rss)).items)
})

test('what is missing is named, and can be supplied or waived', async () => {
  const page = '<title>News</title><h2><a href="/1">One</a></h2>'
  const flags = '--to atom --scrape h2 --base https://a.example/'
  expect(await convert(page, flags)).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('--author') })
  expect((await read((await convert(page, `${flags} --author Ann --date 2024-03-05`)).stdout)).items).toMatchObject([
    { title: 'One', link: 'https://a.example/1', authors: ['Ann'], published: '2024-03-05T00:00:00.000Z' },
  ])
  expect(await titles((await convert(page, `${flags} --no-validate`)).stdout)).toEqual(['One'])
})

test('a cut-off source is written as far as it goes, and the command fails', async () => {
  const { code, stdout, stderr } = await convert(rss(story(1) + story(2)).slice(0, -30), '--to json')
  expect([code, await titles(stdout)]).toEqual([1, ['Story 1']])
  expect(stderr).toContain('cut off')
})

test.each(['--to yaml', '--pretty', '--to atom --date soon'])('%s is bad usage', async (flags) => {
  expect(await convert(FULL.rss, flags)).toMatchObject({ code: 2, stdout: '' })
})
