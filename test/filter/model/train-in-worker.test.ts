import { expect, test } from 'vitest'
import { UsageError } from '../../../src/errors.js'
import { train } from '../../../src/filter/model/train.js'
import { trainInWorker } from '../../../src/filter/model/train-in-worker.js'
import { makeExamples } from './examples.js'

test('a worker gives the same model and figures as the main thread', async () => {
  const examples = makeExamples(90, { noise: 0.1 })
  expect(await trainInWorker(examples)).toEqual(train(examples, { chronological: true }))
})

test('too few labels are refused with a sentence for the user', async () => {
  await expect(trainInWorker(makeExamples(6))).rejects.toThrow(UsageError)
})

test('an abort ends the training, whether it comes before the start or after', async () => {
  const controller = new AbortController()
  const training = trainInWorker(makeExamples(600), controller.signal)
  controller.abort()
  await expect(training).rejects.toMatchObject({ name: 'AbortError' })
  await expect(trainInWorker(makeExamples(60), controller.signal)).rejects.toMatchObject({ name: 'AbortError' })
})
