import { MAX_SOURCE_LENGTH } from '../../text/html-tree.js'
import { cached, type Step } from '../step.js'

/** Replaces the item's content with the article on its page. An edit does so if the post was sent that way. */
export const addFullText: Step = async ({ item, fetched }, job, { pages }) => {
  const { subscription, rendering } = job
  const isWanted = job.purpose === 'edit' ? job.shown?.fullText : subscription.options.full_text && !rendering.digest
  if (!isWanted) return {}
  const showing = (content: string) => ({ item: { ...item, content }, fetched: { ...fetched, fullText: true } })
  const article = await cached(job, 'article', () => pages.article(item.link, subscription))
  if (article !== null) return { ...showing(article), article: article.slice(0, MAX_SOURCE_LENGTH) }
  if (job.purpose !== 'edit') return {}
  // A corrected headline need not wait for the page, but the feed's teaser must not replace the article.
  return job.lastArticle ? { ...showing(job.lastArticle), shortfall: 'outdated' } : { shortfall: 'unusable' }
}
