import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'

const stories = (...flags) => spawnSync(process.execPath, ['bench/stories.mjs', ...flags], { encoding: 'utf8' })

test('a replay prints the same documents, calls and fates each time', { timeout: 60_000 }, () => {
  const [first, second] = [1, 2].map(() => stories('--replay', 'dated:2', '--whole').stdout)
  expect(first).toMatch(/feed 0 current.*SEND -1001001.*post \d+ \(item \d+, @first\) sent/s)
  expect(second).toBe(first)
})

test('a run that does not exist is refused', () => {
  const { status, stderr } = stories('--replay', 'forum')
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining('as in forum:3') })
})
