// How often `model = "auto"` becomes active, and how precise it then is on items that it never saw.
// Build first, then: node bench/auto-model.mjs LABEL_FOLDER [--split test] [--draws 20] [--labels 50,100] [--junk 0.6]
// LABEL_FOLDER has a folder for each set, with train.jsonl to draw labels from and the split to report on.
// --junk sets the share of unwanted labels in a draw. The same arguments give the same table.
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { trainAuto } from '../dist/filter/auto-training.js'
import { readLabels } from '../dist/filter/model/labels.js'
import { qualityAt } from '../dist/filter/model/metrics.js'
import { parseModel } from '../dist/filter/model/model.js'
import { seededShuffle } from '../dist/filter/model/shuffle.js'
import { printTable } from './print-table.mjs'

const PROMISED = 0.9
const RARE_JUNK = 0.1

function refuse(message) {
  console.error(message)
  process.exit(2)
}

function readArguments() {
  const text = (value) => ({ type: 'string', default: value })
  const options = { split: text('test'), draws: text('20'), labels: text('50,100,200,500,1000,2000'), junk: text() }
  const { values, positionals } = parseArgs({ options, allowPositionals: true })
  const [draws, counts] = [Number(values.draws), values.labels.split(',').map(Number)]
  const junk = values.junk === undefined ? undefined : Number(values.junk)
  if (![draws, ...counts].every((each) => Number.isInteger(each) && each > 0))
    refuse('--draws and --labels take whole numbers above 0.')
  if (junk !== undefined && !(junk > 0 && junk < 1)) refuse('--junk takes a share between 0 and 1.')
  return { folder: positionals[0] ?? refuse('Give the folder of labels.'), split: values.split, draws, counts, junk }
}

/** Fewer than `count` if the pool has too few. */
function draw(pool, count, junk, shuffle) {
  const shuffled = shuffle([...pool])
  if (junk === undefined) return shuffled.slice(0, count)
  const take = (label, size) => shuffled.filter((each) => each.label === label).slice(0, size)
  const unwanted = Math.round(junk * count)
  return shuffle([...take(1, unwanted), ...take(0, count - unwanted)])
}

/** Null if the model stays inactive. */
async function measure(labels, unseen) {
  const trained = await trainAuto(labels, new AbortController().signal)
  if (!trained.active) return null
  const model = parseModel(trained.json)
  const scored = unseen.map(({ text, label }) => ({ score: model.score(text), label }))
  const { precision, recall, confusion } = qualityAt(scored, model.threshold)
  const lost = confusion.falsePositives / (confusion.falsePositives + confusion.trueNegatives)
  const ifRare = (RARE_JUNK * recall) / (RARE_JUNK * recall + (1 - RARE_JUNK) * lost)
  return { shown: trained.precision, precision, recall, lost, ifRare }
}

function row(name, count, results) {
  const active = results.filter(Boolean)
  const figure = (value) => (active.length > 0 ? value.toFixed(3) : '-')
  const mean = (key) => figure(active.reduce((sum, each) => sum + each[key], 0) / active.length)
  return {
    Set: name,
    Labels: count,
    Active: `${active.length} of ${results.length}`,
    'Cross-validated precision': mean('shown'),
    Precision: mean('precision'),
    Lowest: figure(Math.min(...active.map(({ precision }) => precision))),
    'Under 90%': active.filter(({ precision }) => precision < PROMISED).length,
    Recall: mean('recall'),
    'Wanted lost': mean('lost'),
    'Precision at 10% junk': mean('ifRare'),
  }
}

const { folder, split, draws, counts, junk } = readArguments()
const hasLabels = (name) => ['train', split].every((part) => existsSync(join(folder, name, `${part}.jsonl`)))
const sets = existsSync(folder) ? readdirSync(folder).filter(hasLabels) : []
if (sets.length === 0) refuse(`${folder} has no folder with a train.jsonl and a ${split}.jsonl in it.`)

const rows = []
for (const name of sets) {
  const [pool, testing] = ['train', split].map((part) => readLabels(join(folder, name, `${part}.jsonl`)))
  const known = new Set(pool.map(({ text }) => text))
  const unseen = testing.filter(({ text }) => !known.has(text))
  for (const count of counts) {
    const shuffle = seededShuffle(count)
    const samples = Array.from({ length: draws }, () => draw(pool, count, junk, shuffle))
    if (samples[0].length < count) continue
    const results = []
    for (const labels of samples) results.push(await measure(labels, unseen))
    rows.push(row(name, count, results))
  }
}
if (rows.length === 0) refuse('No set has that many labels.')
printTable(rows)
