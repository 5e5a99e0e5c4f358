// Measures the built service against its targets. See docs/performance.md.
import { existsSync } from 'node:fs'
import { cpus } from 'node:os'
import { resolve } from 'node:path'
import { InvalidArgumentError, program } from 'commander'
import { millionItems } from './service/history.mjs'
import { hangingFeeds, largeFeed, publishLag, training } from './service/latency.mjs'
import { atRealPace } from './service/pace.mjs'
import { atRest } from './service/rest.mjs'
import { Stand } from './service/stand.mjs'
import { cpuAndMemory, longRun } from './service/throughput.mjs'
import { manyUsers } from './service/users.mjs'

/** Each part, with the numbers of feeds that it runs at. A part that is not `fresh` starts with its feeds polled once. */
const PARTS = {
  pace: { measure: atRealPace, sizes: [1000], fresh: true },
  https: { measure: atRealPace, sizes: [1000], fresh: true, secure: true },
  rest: { measure: atRest, sizes: [10_000, 100_000], fresh: true },
  cpu: { measure: cpuAndMemory, sizes: [1000, 10_000], fresh: true },
  lag: { measure: publishLag, sizes: [1000, 10_000] },
  large: { measure: largeFeed, sizes: [1000] },
  training: { measure: training, sizes: [1000] },
  hanging: { measure: hangingFeeds, sizes: [1000] },
  history: { measure: millionItems, sizes: [1000] },
  users: { measure: manyUsers, sizes: [10_000], fresh: true },
  long: { measure: longRun, sizes: [1000] },
}

function builtFolder(path) {
  if (!existsSync(resolve(path, 'dist/cli/main.js'))) throw new InvalidArgumentError('It has no dist/cli/main.js.')
  return resolve(path)
}

const { args: words } = program
  .name('npm run bench --')
  .argument('[words...]', `parts (${Object.keys(PARTS).join(', ')}) and numbers of feeds`)
  .option('--compare <folder>', 'another built feedgate, to run beside this one in pace and https', builtFolder)
  .option('--build <folder>', 'another built feedgate, to measure in place of this one', builtFolder)
  .parse()
const sizes = words.filter(Number).map(Number)
const names = words.filter((word) => !Number(word))
if (names.some((name) => !PARTS[name]))
  program.error(`The parts are: ${Object.keys(PARTS).join(', ')}.`, { exitCode: 2 })

function report(name, value, unit, target) {
  const missed = target !== undefined && !(value <= target)
  const verdict = target === undefined ? '' : `${missed ? 'MISSED' : 'ok'}, at most ${target}`
  console.log(
    `  ${name.padEnd(64)} ${value.toFixed(value < 10 ? 2 : 0).padStart(6)} ${unit.padEnd(12)} ${verdict}`.trimEnd(),
  )
  if (missed) process.exitCode = 1
}

console.log(`Node.js ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`)
for (const name of names.length > 0 ? names : Object.keys(PARTS)) {
  const { measure, sizes: usualSizes, fresh, secure } = PARTS[name]
  const results = []
  for (const size of sizes.length > 0 ? sizes : usualSizes) {
    console.log(`${name}, ${size} feeds`)
    const stand = await Stand.open(size, { secure, build: program.opts().build })
    try {
      if (!fresh) await stand.firstRound()
      results.push(await measure(stand, report, program.opts()))
    } finally {
      await stand.close()
    }
  }
  const [few, many] = results
  if (few && many) {
    report('growth of CPU per feed, nothing changed', many.unchanged / few.unchanged, 'times', 1.2)
    report('growth of CPU per feed, one new item', many.changed / few.changed, 'times', 1.2)
  }
}
