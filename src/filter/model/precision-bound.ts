import { countLabels, type Quality, qualityAt, type Scored } from './metrics.js'

/** What held-out scores must show before a chat's model may filter anything. */
export const PRECISE_ENOUGH = {
  precision: 0.9,
  /** The largest share of wanted items that may be filtered. */
  wantedLost: 0.05,
  /** One-sided. */
  confidence: 0.95,
  /** About the fewest on which a model that makes no mistake can show the above. */
  labels: { wanted: 65, unwanted: 30 },
}

/** Strictest first. */
const THRESHOLDS = [0.98, 0.95, 0.9, 0.8, 0.7, 0.6, 0.5] as const
/** A threshold is tested if it filters this many texts for each unwanted label. On fewer, it could fail by chance. */
const LEAST_FILTERED_SHARE = 1 / 3

export interface Choice extends Quality {
  threshold: number
  /** If false, the figures are those of the threshold that failed. */
  preciseEnough: boolean
}

/**
 * Tests the thresholds from the strictest down, stops at the first that fails, and takes the last that passed.
 * In a fixed order, an imprecise threshold is reached only if the first imprecise one passes, so trying several gives
 * luck no more chances than trying one. Which are tested depends on how much they filter, never on their mistakes.
 */
export function chooseThreshold(heldOut: Scored[]): Choice {
  const { wanted, unwanted } = countLabels(heldOut)
  const needed = precisionNeeded(wanted, unwanted)
  const at = (threshold: number) => ({ ...qualityAt(heldOut, threshold), threshold })
  const enoughLabels = wanted >= PRECISE_ENOUGH.labels.wanted && unwanted >= PRECISE_ENOUGH.labels.unwanted

  let passed: Choice | undefined
  for (const candidate of enoughLabels ? THRESHOLDS.map(at) : []) {
    const { truePositives, falsePositives } = candidate.confusion
    const filtered = truePositives + falsePositives
    if (filtered < LEAST_FILTERED_SHARE * unwanted || !showsPrecision(needed, filtered, 0)) continue
    if (!showsPrecision(needed, filtered, falsePositives)) return passed ?? { ...candidate, preciseEnough: false }
    passed = { ...candidate, preciseEnough: true }
  }
  return passed ?? { ...at(Math.min(...THRESHOLDS)), preciseEnough: false }
}

/**
 * Admins often label more junk than their feeds hold, which inflates precision. So from 31% of junk up, the labels
 * must show more than 90%: as much as keeps the loss of wanted items within its limit even if all junk is caught.
 */
function precisionNeeded(wanted: number, unwanted: number): number {
  return Math.max(PRECISE_ENOUGH.precision, unwanted / (unwanted + PRECISE_ENOUGH.wantedLost * wanted))
}

/**
 * Whether the Clopper-Pearson lower bound reaches `precision`: that is, whether a filter of just that precision would
 * seldom make so few mistakes.
 */
export function showsPrecision(precision: number, filtered: number, mistakes: number): boolean {
  // In logarithms, because the first terms of the binomial sum underflow.
  let logTerm = filtered * Math.log(precision)
  let chance = Math.exp(logTerm)
  for (let count = 1; count <= mistakes; count++) {
    logTerm += Math.log(((filtered - count + 1) / count) * ((1 - precision) / precision))
    chance += Math.exp(logTerm)
  }
  return chance <= 1 - PRECISE_ENOUGH.confidence
}
