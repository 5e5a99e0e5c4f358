import { judge } from '../../filter/judge.js'
import type { Step } from '../step.js'

/** Applies the rules, the model and `review`. A post that is already in the chat is corrected whatever they say. */
export const applyFilters: Step = ({ item }, job) =>
  job.purpose === 'edit' ? {} : { verdict: judge(item, job.subscription.options, job.model, job.clearance) }
