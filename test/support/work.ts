// Counts work instead of timing it, so that a result does not depend on the machine. V8 counts the blocks only of
// functions that first run after this file is imported.
import { Session } from 'node:inspector/promises'
import { expect } from 'vitest'

const session = new Session()
session.connect()
await session.post('Profiler.enable')
await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true })

/** How often the blocks of the product and its libraries have run since the last call. */
async function blocksRun() {
  const { result } = await session.post('Profiler.takePreciseCoverage')
  return result
    .filter(({ url }) => /\/(src|node_modules)\//.test(url) && !/\/@?vite/.test(url))
    .flatMap(({ functions }) => functions.flatMap(({ ranges }) => ranges))
    .reduce((sum, { count }) => sum + count, 0)
}

/** Normalising sorts each run of marks by insertion. */
const sortingCost = (text) =>
  (text.match(/[\p{M}\uff9e\uff9f]+/gu) ?? []).reduce((sum, run) => sum + run.length ** 2, 0)

/** Built-in functions have no blocks, so each is charged the characters that it handles. Backtracking is not seen. */
const BUILT_INS = [
  [URL, 'parse', (_, [address, base]) => String(address).length + String(base ?? '').length],
  [JSON, 'stringify', (_self, _parameters, json) => json?.length ?? 0],
  [String.prototype, 'normalize', (text) => text.length + sortingCost(text)],
  [String.prototype, 'replace', (text) => text.length],
  [String.prototype, 'replaceAll', (text) => text.length],
  [String.prototype, 'indexOf', (text, [, from = 0], at) => (at < 0 ? text.length : at) - from],
]

export async function workOf(job) {
  let characters = 0
  const originals = BUILT_INS.map(([owner, name, cost]) => {
    const original = owner[name]
    owner[name] = function (...parameters) {
      const result = original.apply(this, parameters)
      characters += cost(this, parameters, result)
      return result
    }
    return () => Object.assign(owner, { [name]: original })
  })
  try {
    await blocksRun()
    await job()
    return (await blocksRun()) + characters
  } finally {
    for (const restore of originals) restore()
  }
}

/** Four times the input takes four times the work if that is linear, and sixteen times if it is quadratic. */
export async function expectLinear(inputOf, job, size) {
  // The first run loads libraries and fills caches.
  await job(inputOf(1))
  const [small, large] = [inputOf(size), inputOf(4 * size)]
  const growth = (await workOf(() => job(large))) / (await workOf(() => job(small)))
  expect(growth).toBeLessThan(6)
}

export const times = (count, piece) => Array.from({ length: count }, (_, n) => piece(n)).join('')
