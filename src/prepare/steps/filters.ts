import { judge } from '../../filter/judge.js'
import type { Step } from '../step.js'

/** Applies the rules, the model and `review`. A post that is already in the chat is corrected whatever they say. */
export const applyFilters: Step = ({ item, article }, job) => {
  if (job.purpose === 'edit') return {}
  // While its page is down, a story that was refused for its article must not pass on its teaser.
  const judged = article === null && job.lastArticle ? { ...item, content: job.lastArticle } : item
  return { verdict: judge(judged, job.subscription.options, job.model, job.clearance) }
}
