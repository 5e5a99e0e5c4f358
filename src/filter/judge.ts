import type { Clearance } from '../domain/post.js'
import type { Verdict } from '../domain/post-event.js'
import type { Item } from '../feed/item.js'
import { cutTo, withFewMarks } from '../text/bounds.js'
import { plainText } from '../text/plain-text.js'
import type { Model } from './model/model.js'
import { applyRules } from './rules.js'

export interface FilterOptions {
  include: readonly string[]
  exclude: readonly string[]
  review: 'off' | 'unsure' | 'all'
  model_threshold?: number
}

/** Scores this close to the threshold are borderline. */
const UNSURE_WITHIN = 0.15
const TITLE_LENGTH = 1000
const SUMMARY_LENGTH = 600

/** The text that a model scores, and that a label is stored with. */
export function textForModel(item: Item): string {
  const summary = plainText((item.summary ?? item.content ?? '').slice(0, 20 * SUMMARY_LENGTH))
  const parts = [cutTo(item.title ?? '', TITLE_LENGTH), summary.trim().slice(0, SUMMARY_LENGTH).toWellFormed()]
  return withFewMarks(parts.filter(Boolean).join('\n'))
}

/** Whether this version of an item may go out. `clearance` is what an admin has already said of it. */
export function judge(
  item: Item,
  options: FilterOptions,
  model: Model | null,
  clearance: Clearance | null = null,
): Verdict {
  if (clearance === 'released') return { state: 'held' }
  const ruling = applyRules(item, options.include, options.exclude)
  if (ruling.kind === 'excluded') return { state: 'filtered', reason: { code: 'excluded', rule: ruling.rule } }
  if (ruling.kind === 'not-included') return { state: 'filtered', reason: { code: 'not-included' } }
  if (clearance === 'approved') return { state: 'held' }

  if (model) {
    const text = textForModel(item)
    const score = model.score(text)
    const margin = score - (options.model_threshold ?? model.threshold)
    if (options.review !== 'off' && Math.abs(margin) < UNSURE_WITHIN) {
      return { state: 'review', reason: { code: 'model-unsure', score, words: model.explain(text) } }
    }
    if (margin >= 0) return { state: 'filtered', reason: { code: 'model', score, words: model.explain(text) } }
  }
  return options.review === 'all' ? { state: 'review', reason: { code: 'needs-review' } } : { state: 'held' }
}
