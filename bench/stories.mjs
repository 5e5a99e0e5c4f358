// Runs the built service against sources that know their own truth, and judges what it posted. See docs/simulation.md.
import { Command, InvalidArgumentError, Option } from 'commander'
import { wholeNumber } from './flags.mjs'
import { FAULTS, judge } from './stories/judge/judge.mjs'
import { KINDS, weightOf } from './stories/kinds.mjs'
import { replay } from './stories/replay.mjs'
import { STORIES_IN_A_RUN, simulate } from './stories/run.mjs'

const FULL = 100_000
const SHORT = 2400
const COLUMNS = {
  stories: 'Stories',
  ...FAULTS,
  excused: 'No reader could tell',
  scrolledOff: 'Scrolled off in the hold',
}
const EXAMPLES_OF_A_FAULT = 3

function runName(text) {
  const [, kind, number] = /^(.+):(\d+)$/.exec(text) ?? []
  if (!Object.hasOwn(KINDS, kind)) throw new InvalidArgumentError('Write a kind and a number, as in forum:3.')
  return { kind, number: Number(number) }
}

const flags = new Command('stories')
  .option('--short', `${SHORT} stories, as in CI`)
  .option('--seed <number>', 'decides every run', wholeNumber, 1)
  .option('--stories <count>', `how many are published, at least (default: ${FULL})`, wholeNumber)
  .addOption(new Option('--kind <name...>', 'only these kinds').choices(Object.keys(KINDS)))
  .option('--replay <kind:number>', 'print what happened in one run around its first fault', runName)
  .option('--story <number>', 'with --replay: around this story', wholeNumber)
  .option('--whole', 'with --replay: from start to end')
  .parse()
  .opts()

const faults = flags.replay ? await replay({ seed: flags.seed, ...flags.replay }, flags) : await runAll(flags)
process.exitCode = faults > 0 ? 1 : 0

async function runAll({ seed, short, stories = short ? SHORT : FULL, kind: kinds = Object.keys(KINDS) }) {
  const began = performance.now()
  const round = kinds.flatMap((kind) => Array(weightOf(kind)).fill(kind))
  const rows = new Map([...kinds, 'All'].map((kind) => [kind, { runs: 0 }]))
  const excuses = {}
  const examples = new Map()
  const add = (counts, key, count = 1) => Object.assign(counts, { [key]: (counts[key] ?? 0) + count })
  let faults = 0

  function noteFault(what, number, kind, story) {
    const key = `${kind}, ${what}`
    const commands = examples.get(key) ?? new Map()
    const command = `--seed ${seed} --replay ${kind}:${number}${Number.isInteger(story) ? ` --story ${story}` : ''}`
    if (commands.size < EXAMPLES_OF_A_FAULT && !commands.has(number)) examples.set(key, commands.set(number, command))
    faults++
  }

  for (let index = 0; index * STORIES_IN_A_RUN < stories; index++) {
    const kind = round[index % round.length]
    const number = ++rows.get(kind).runs
    const record = await simulate({ seed, kind, number })
    const count = (key, amount) => [kind, 'All'].map((name) => add(rows.get(name), key, amount))
    count('stories', record.stories.filter(({ isBacklog }) => !isBacklog).length)
    if (record.errors.length > 0) noteFault('Internal error', number, kind)
    for (const { verdict, story, excuse } of judge(record)) {
      count(excuse ? 'excused' : verdict)
      if (excuse) add(excuses, `${excuse}: ${FAULTS[verdict].toLowerCase()}`)
      else if (verdict in FAULTS) noteFault(FAULTS[verdict], number, kind, story)
    }
  }

  const print = (cells) => console.log(`| ${cells.join(' | ')} |`)
  print(['Kind', ...Object.values(COLUMNS)])
  print(['Kind', ...Object.keys(COLUMNS)].map(() => '---'))
  for (const [kind, row] of rows) print([kind, ...Object.keys(COLUMNS).map((key) => row[key] ?? 0)])
  console.log()
  for (const name of Object.keys(excuses).sort()) console.log(`No reader could tell, ${name}: ${excuses[name]}`)
  console.log(`Seed ${seed}: ${faults} faults in ${Math.round((performance.now() - began) / 1000)} s.`)
  for (const [key, commands] of [...examples].sort()) console.error(`${key}: ${[...commands.values()].join('; ')}`)
  return faults
}
