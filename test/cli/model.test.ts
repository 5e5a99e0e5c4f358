import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import iconv from 'iconv-lite'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { writeLabels } from '../../src/filter/model/labels.js'
import { KERAS_EXPORT, makeExamples } from '../filter/model/examples.js'
import { Service } from '../support/service.js'

const service = new Service()
const model = (...args) => service.cli(['model', ...args])
const write = (name, content) => writeFileSync(service.path(name), content)
const read = (name) => readFileSync(service.path(name), 'utf8')
const examples = makeExamples(90, { language: 'russian' })
let training = {}

beforeAll(async () => {
  write('train.jsonl', writeLabels(examples))
  write('test.jsonl', writeLabels(makeExamples(30, { language: 'russian', seed: 2 })))
  write('few.csv', 'text,label\na,1\nb,0')
  write('bad.csv', 'text,label\na,1\nb,maybe')
  training = await model('train', 'train.jsonl', '--out', 'model.json')
})
afterAll(() => service.close())

test('train reports what it learned from, and draws no progress into a pipe', () => {
  expect(training).toMatchObject({ code: 0, stderr: '' })
  expect(training.stdout).toMatch(/60 wanted and 30 unwanted texts.\nCross-validated: precision [01]\.\d{3}/)
})

test('a spreadsheet saved in a Windows code page trains the same model', async () => {
  const rows = examples.map(({ text, label }) => `${text};${label ? 'Bad' : 'Good'}`)
  write('excel.csv', iconv.encode(['Text;Label', ...rows, ';'].join('\r\n'), 'windows-1251'))
  await model('train', 'excel.csv', '--out', 'excel.json')
  expect(read('excel.json')).toBe(read('model.json'))
})

test('eval prints JSON, or a report at a given threshold', async () => {
  const { stdout } = await model('eval', 'model.json', 'test.jsonl', '--json')
  expect(JSON.parse(stdout)).toMatchObject({ precision: 1, recall: 1, f1: 1, confusion: { trueNegatives: 20 } })
  const report = await model('eval', 'model.json', 'test.jsonl', '--threshold', '0')
  expect(report.stdout).toContain('At threshold 0: precision 0.333, recall 1.000, F1 0.500')
})

test.each([
  ['texts.csv', 'text\nскидка, купон сегодня\nсуд, министр сегодня\n', [1, 0]],
  ['texts.jsonl', '{"text":"скидка купон"}\n{"text":""}\n{"text":"суд министр","label":"?"}', [1, 0, 0]],
])('predict prints one score for each row of %s, which needs no labels', async (name, content, rounded) => {
  write(name, content)
  const { stdout } = await model('predict', 'model.json', name)
  expect(stdout).toMatch(/^([01]\.\d{9}\n)+$/)
  expect(stdout.trim().split('\n').map(Math.round)).toEqual(rounded)
})

test('an imported net predicts', async () => {
  write('keras.json', JSON.stringify(KERAS_EXPORT))
  write('sale.csv', 'text\nsale')
  expect((await model('import', 'keras.json', '--out', 'net.json')).code).toBe(0)
  expect((await model('predict', 'net.json', 'sale.csv')).stdout).toBe('0.912934228\n')
})

test.each([
  ['train bad.csv --out x.json', 'bad.csv: line 3 has the label "maybe"'],
  ['train few.csv --out x.json', 'too few labels'],
  ['train none.csv --out x.json', 'none.csv: there is no such file'],
  ['train train.jsonl --out none/x.json', 'its folder does not exist'],
  ['train train.jsonl --out ./train.jsonl', 'it is the input file'],
  ['train train.jsonl --out .', 'it is not a file'],
  ['eval model.json test.jsonl --threshold 80', 'from 0 to 1'],
  ['import model.json --out x.json', 'model.json: "vocal_dict" must be a list'],
])('model %s is bad usage: %s', async (line, message) => {
  const { code, stdout, stderr } = await model(...line.split(' '))
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' })
  expect(stderr).toContain(message)
  expect(existsSync(service.path('x.json'))).toBe(false)
})
