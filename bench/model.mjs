// Speed and quality of the learned filter. Build first, then: node bench/model.mjs [LABEL_FOLDER] [SPLIT]
// LABEL_FOLDER has a folder for each set, with train.jsonl and the split to report on (test.jsonl by default).
import { existsSync, readdirSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { readLabels } from '../dist/filter/model/labels.js'
import { qualityAt } from '../dist/filter/model/metrics.js'
import { parseModel } from '../dist/filter/model/model.js'
import { train } from '../dist/filter/model/train.js'
import { printTable } from './print-table.mjs'

const HEADLINES = 4000
const FEW_LABELS = 200
const UNSURE_WITHIN = 0.15
const TARGET = { trainingSeconds: 10, scoresPerSecond: 5000 }

function timed(work) {
  const [cpuBefore, before] = [process.cpuUsage(), performance.now()]
  const result = work()
  const { user, system } = process.cpuUsage(cpuBefore)
  return { result, cpu: (user + system) / 1e6, wall: (performance.now() - before) / 1000 }
}

function trainAndScore(training, testing) {
  const trained = timed(() => train(training))
  const model = parseModel(trained.result.json)
  const scored = timed(() => testing.map(({ text, label }) => ({ score: model.score(text), label })))
  return { trained, scored, threshold: model.threshold }
}

/** Ten made-up words each, from a long-tailed vocabulary in which the two classes overlap. */
function madeUpHeadlines(count) {
  let state = 1
  const random = () => {
    state = (state * 48271) % 2147483647
    return state / 2147483647
  }
  const letter = () => String.fromCharCode(97 + Math.floor(26 * random() ** 1.5))
  const words = Array.from({ length: 30_000 }, () =>
    Array.from({ length: 2 + Math.floor(8 * random()) }, letter).join(''),
  )
  return Array.from({ length: count }, () => {
    const label = random() < 0.3 ? 1 : 0
    const word = () => words[Math.floor(29_000 ** random()) + (label && random() < 0.3 ? 500 : 0)]
    return { text: Array.from({ length: 10 }, word).join(' '), label }
  })
}

function speedRow(name, { trained, scored }) {
  const perSecond = (seconds) => Math.round(scored.result.length / seconds)
  return {
    Texts: name,
    'Training, s of CPU (wall)': `${trained.cpu.toFixed(1)} (${trained.wall.toFixed(1)})`,
    'Scored per s of CPU (wall)': `${perSecond(scored.cpu)} (${perSecond(scored.wall)})`,
    'File, MB': (trained.result.json.length / 1e6).toFixed(1),
  }
}

function qualityRow(name, labels, { trained, scored, threshold }) {
  const { precision, recall, f1 } = qualityAt(scored.result, threshold)
  const unsure = scored.result.filter(({ score }) => Math.abs(score - threshold) < UNSURE_WITHIN)
  const mistakes = (rows) => rows.filter(({ score, label }) => score >= threshold !== (label === 1)).length
  const percent = (part, whole) => (whole ? `${Math.round((100 * part) / whole)}%` : '-')
  return {
    Set: name,
    Labels: labels,
    F1: f1.toFixed(3),
    'Precision (cross-validated)': `${precision.toFixed(3)} (${trained.result.precision.toFixed(3)})`,
    'Recall (cross-validated)': `${recall.toFixed(3)} (${trained.result.recall.toFixed(3)})`,
    Unsure: percent(unsure.length, scored.result.length),
    'Wrong among unsure': percent(mistakes(unsure), unsure.length),
    'Wrong among the rest': percent(mistakes(scored.result) - mistakes(unsure), scored.result.length - unsure.length),
  }
}

const [folder, split = 'test'] = process.argv.slice(2)
const hasLabels = (name) => existsSync(join(folder, name, 'train.jsonl'))
const sets = folder && existsSync(folder) ? readdirSync(folder).filter(hasLabels) : []
if (folder && sets.length === 0) {
  console.error(`${folder} has no folder with a train.jsonl in it.`)
  process.exit(2)
}

console.log(`Node.js ${process.versions.node}, ${cpus()[0]?.model}\n`)
const headlines = madeUpHeadlines(6 * HEADLINES)
const madeUp = trainAndScore(headlines.slice(0, HEADLINES), headlines.slice(HEADLINES))
const speeds = [speedRow(`${HEADLINES} made-up headlines`, madeUp)]
const qualities = []
for (const name of sets) {
  const [training, testing] = ['train', split].map((part) => readLabels(join(folder, name, `${part}.jsonl`)))
  const whole = trainAndScore(training, testing)
  speeds.push(speedRow(`${training.length} of ${name}`, whole))
  qualities.push(qualityRow(name, training.length, whole))
  if (training.length > FEW_LABELS) {
    qualities.push(qualityRow(name, FEW_LABELS, trainAndScore(training.slice(0, FEW_LABELS), testing)))
  }
}
printTable(speeds)
if (qualities.length > 0) printTable(qualities)

const met =
  madeUp.trained.cpu < TARGET.trainingSeconds &&
  madeUp.scored.result.length / madeUp.scored.cpu >= TARGET.scoresPerSecond
console.log(
  `Target for headlines (train in under ${TARGET.trainingSeconds} s, score ${TARGET.scoresPerSecond} a second): ${met ? 'met' : 'MISSED'}`,
)
process.exitCode = met ? 0 : 1
