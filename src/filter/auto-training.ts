import { parseFields } from './model/file.js'
import { withCutAt } from './model/linear.js'
import type { Example } from './model/metrics.js'
import { chooseThreshold } from './model/precision-bound.js'
import { trainInWorker } from './model/train-in-worker.js'

/** Stored with each model. Raise it when the rule for activation changes, and stored models are judged again. */
const ACTIVATION_RULE = 2

export interface AutoTrained {
  json: string
  active: boolean
  precision: number
  recall: number
}

/**
 * Trains a chat's model on its labels, oldest first. It is active if some threshold is precise enough.
 * Rejects with a UsageError if the labels are too few to train on.
 */
export async function trainAuto(examples: Example[], signal: AbortSignal): Promise<AutoTrained> {
  const { json, heldOut, wanted, unwanted } = await trainInWorker(examples, signal)
  const { threshold, preciseEnough, precision, recall } = chooseThreshold(heldOut)
  const fields = {
    ...withCutAt(parseFields(json), threshold),
    training: { wanted, unwanted, precision, recall },
    activationRule: ACTIVATION_RULE,
  }
  return { json: JSON.stringify(fields), active: preciseEnough, precision, recall }
}

/** Whether a stored model was made active or inactive by another release's rule. Throws a UsageError if it is damaged. */
export function isJudgedByOtherRule(json: string): boolean {
  return parseFields(json).activationRule !== ACTIVATION_RULE
}
