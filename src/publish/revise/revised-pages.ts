import { BLANK_PAGE, MAYBE_BLANK_PAGE } from '../../domain/delivery.js'
import { prepareItem } from '../../prepare/prepare.js'
import type { Tools } from '../../prepare/step.js'
import type { Store } from '../../store/store.js'
import { type Revision, saveVersion } from './revision.js'

/**
 * Blanks the Telegraph page of a story that was taken back, and fills it again if the story returns, whatever
 * `on_update` and the limit on edits say. Returns false if that is to be tried again.
 */
export async function blankOrRestorePage(job: Revision, store: Store, tools: Tools): Promise<boolean> {
  const { subscription, rendering, posts } = job
  // Only a digest has several posts, and it has no page.
  const [sent] = posts
  const shown = sent && job.delivery.rendering?.sources[sent.post.id]
  if (!sent || !shown?.telegraph || !tools.telegraph) return true
  const { post, row, gone } = sent
  const { url, hash } = shown.telegraph

  if (gone) {
    if (hash === BLANK_PAGE) return true
    saveVersion(job, post.id, { telegraph: { url, hash: MAYBE_BLANK_PAGE } }, store)
    const isBlank = await tools.telegraph.blank(url, rendering.look.language)
    if (isBlank) saveVersion(job, post.id, { telegraph: { url, hash: BLANK_PAGE } }, store)
    return isBlank
  }
  if (hash !== BLANK_PAGE && hash !== MAYBE_BLANK_PAGE) return true
  const edit = { purpose: 'edit', subscription, rendering, shown, lastArticle: store.items.article(row.id) } as const
  const { telegraph } = (await prepareItem(store.items.whole(row), edit, tools)).version
  if (!telegraph || telegraph.hash === hash) return false
  saveVersion(job, post.id, { telegraph }, store)
  return true
}
