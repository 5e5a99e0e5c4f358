import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { UsageError } from '../../../src/errors.js'
import { loadModel } from '../../../src/filter/model/model.js'
import { packagePath } from '../../../src/package.js'
import { KERAS_EXPORT } from './examples.js'

const fixture = (name) => packagePath(`test/fixtures/model/${name}`)
const saved = readFileSync(fixture('version-1.json'), 'utf8')
const folder = mkdtempSync(join(tmpdir(), 'feedgate-'))
afterAll(() => rmSync(folder, { recursive: true }))

function fileWith(content) {
  const path = join(folder, 'model.json')
  writeFileSync(path, content)
  return path
}

// Never regenerate these files: users have models like them. A change that moves a score needs a new model version.
describe('a version 1 file', () => {
  const rows = readFileSync(fixture('version-1-scores.jsonl'), 'utf8').trim().split('\n')

  test.each(rows.map((row) => JSON.parse(row)))('still gives $text its score', ({ text, score }) => {
    expect(loadModel(fixture('version-1.json')).score(text)).toBeCloseTo(score, 6)
  })

  test('of an imported net still gives its score', () => {
    expect(loadModel(fixture('version-1-keras.json')).score('sale')).toBeCloseTo(0.912934228, 8)
  })

  test('loads after an editor has saved it again with another threshold', () => {
    const edited = `\uFEFF${JSON.stringify({ ...JSON.parse(saved), threshold: 0.8 }, null, 2)}`
    expect(loadModel(fileWith(Buffer.from(edited, 'utf16le'))).threshold).toBe(0.8)
  })
})

const changed = (changes) => JSON.stringify({ ...JSON.parse(saved), ...changes })

test.each([
  ['it is empty', ''],
  ['it is cut off', saved.slice(0, -50)],
  ['it is not a JSON object', 'null'],
  ['it is not a feedgate model', '{"name":"other"}'],
  ['it is a Keras export', JSON.stringify(KERAS_EXPORT)],
  ['it has NaN or Infinity', '{"emb_weights": [[0.1, NaN]]}'],
  ['it has version 2, from a newer feedgate', changed({ version: 2 })],
  ['its kind, "forest", is unknown', changed({ kind: 'forest' })],
  ['"threshold" must be from 0 to 1', changed({ threshold: 50 })],
  ['"bias" must be a number', changed({ bias: null })],
  ['its weights are damaged', changed({ features: JSON.parse(saved).features.replace('A', 'B') })],
])('a file is refused by its path when %s', (cause, content) => {
  const path = fileWith(content)
  expect(() => loadModel(path)).toThrow(UsageError)
  expect(() => loadModel(path)).toThrow(`Cannot use the model ${path}: ${cause}`)
})

test('a missing file and a folder are refused by their paths', () => {
  expect(() => loadModel(join(folder, 'none'))).toThrow(`${join(folder, 'none')}: there is no such file`)
  expect(() => loadModel(folder)).toThrow(`${folder}: it is a folder`)
})
