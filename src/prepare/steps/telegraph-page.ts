import { overflows } from '../../render/post.js'
import { cached, inputOf, type Step } from '../step.js'

/** Puts a post that is too long on Telegraph. An edit does so only for a post that has a page, and keeps it if need be. */
export const addTelegraphPage: Step = async (prepared, job, tools) => {
  const { telegraph } = tools
  const { look, digest, plain } = job.rendering
  const earlier = (job.purpose === 'edit' && job.shown?.telegraph) || null
  if (!telegraph || digest || plain || (job.purpose === 'edit' && !earlier)) return {}
  const input = inputOf(prepared, job, tools)
  const page = overflows(input, look) ? await cached(job, 'telegraph', () => telegraph.pageFor(input, earlier)) : null
  return { fetched: { ...prepared.fetched, telegraph: page ?? earlier } }
}
