import { setImmediate as yieldToEventLoop } from 'node:timers/promises'
import { type Example, type Quality, qualityAt, type Scored } from './model/metrics.js'
import { parseModel } from './model/model.js'
import { trainInWorker } from './model/train-in-worker.js'

/** What cross-validation must show before a chat's model may drop anything. */
export const PRECISE_ENOUGH = {
  labelsOfEach: 20,
  precision: 0.9,
  /**
   * The largest share of wanted items that may be filtered. Unlike precision, it is not inflated when admins label more
   * junk than their feeds hold.
   */
  wantedLost: 0.05,
  /** The fewest unwanted items that must be caught. Precision measured on fewer is unreliable. */
  caught: 15,
}

const STRICTER = [0.6, 0.7, 0.8, 0.9]
/** Labels of each class needed before stricter thresholds are tried. With fewer, the best one may win by chance. */
const LABELS_FOR_STRICTER = 50
const FOLDS = 5
const SCORED_AT_ONCE = 50

export interface AutoTrained {
  json: string
  active: boolean
  precision: number
  recall: number
}

export function isPreciseEnough({ precision, confusion }: Quality): boolean {
  const { truePositives, falsePositives, trueNegatives } = confusion
  return (
    truePositives >= PRECISE_ENOUGH.caught &&
    precision >= PRECISE_ENOUGH.precision &&
    falsePositives <= PRECISE_ENOUGH.wantedLost * (falsePositives + trueNegatives)
  )
}

/**
 * Trains a chat's model, with the mildest threshold at which it is precise enough, or else inactive.
 * Rejects with a UsageError if the labels are too few to train on.
 */
export async function trainAuto(examples: Example[], signal: AbortSignal): Promise<AutoTrained> {
  const trained = await trainInWorker(examples, signal)
  const { json, precision, recall } = trained
  const plain = { json, precision, recall }
  const ofEach = Math.min(trained.wanted, trained.unwanted)
  const active = ofEach >= PRECISE_ENOUGH.labelsOfEach && isPreciseEnough(trained)
  if (active || ofEach < LABELS_FOR_STRICTER) return { ...plain, active }

  const scored = await heldOutScores(examples, signal)
  const threshold = STRICTER.find((each) => isPreciseEnough(qualityAt(scored, each)))
  if (threshold === undefined) return { ...plain, active: false }
  const strict = qualityAt(scored, threshold)
  const strictJson = JSON.stringify({ ...JSON.parse(json), threshold })
  return { json: strictJson, precision: strict.precision, recall: strict.recall, active: true }
}

/** Each text's score from a model that has not seen it. */
async function heldOutScores(examples: Example[], signal: AbortSignal): Promise<Scored[]> {
  const dealt = examples.toSorted((a, b) => a.label - b.label)
  const scored: Scored[] = []
  for (let fold = 0; fold < FOLDS; fold++) {
    const others = dealt.filter((_, index) => index % FOLDS !== fold)
    const model = parseModel((await trainInWorker(others, signal)).json)
    for (const { text, label } of dealt.filter((_, index) => index % FOLDS === fold)) {
      if (scored.push({ score: model.score(text), label }) % SCORED_AT_ONCE === 0)
        await yieldToEventLoop(undefined, { signal })
    }
  }
  return scored
}
