import type { PostState } from '../../domain/post.js'
import { bold, html, lines, paragraphs } from '../html.js'
import type { PostReport } from '../view/posts.js'
import { type ButtonLocation, decisionButtons, headline, labelButtons, routeOf, stateLine } from './post-card.js'
import { type Button, button, pageOf, pager, type Screen } from './screen.js'
import type { ScreenContext } from './screen-context.js'

/** The states in each list. Posts that need an admin come first. */
const LISTS = {
  queue: ['failed', 'unknown', 'review', 'held'],
  filtered: ['filtered'],
  recent: ['sent'],
} satisfies Record<string, PostState[]>
type List = keyof typeof LISTS

const PAGE = 5
/** The lists of sent and filtered posts show at most this many. */
const MOST_PAST = 200

export function postList(ctx: ScreenContext, list: List, asked: number): Screen {
  const { view, words } = ctx
  const isPast = list !== 'queue'
  let total = 0
  const sections = LISTS[list].flatMap((state) => {
    const count = view.posts.count(state, isPast ? MOST_PAST : undefined)
    total += count
    return count === 0 ? [] : { state, count, start: total - count }
  })
  if (total === 0) return { text: words.emptyList[list] }

  const paging = pageOf(asked, total, PAGE)
  const posts = sections.flatMap(({ state, count, start }) => {
    const offset = Math.max(0, paging.offset - start)
    const limit = Math.min(count, paging.offset + PAGE - start) - offset
    return limit > 0 ? view.posts.page(state, { offset, limit, newestFirst: isPast }) : []
  })
  const numberOf = (index: number) => paging.offset + index + 1
  const entries = posts.map((post, index) =>
    lines(
      html`${numberOf(index)}. ${bold(headline(words, post, 120))}`,
      routeOf(ctx, post),
      stateLine(words, ctx.clock.now(), post),
    ),
  )
  const to = (text: string, page: number) => button(text, 'posts', list, page)
  const jumps = sections.map(({ state, count, start }) =>
    to(`${words.states[state]}: ${count}`, Math.floor(start / PAGE)),
  )
  return {
    text: paragraphs(words.listHeading[list](total), ...entries),
    buttons: [
      ...posts.map((post, index) => rowOf(ctx, post, numberOf(index), `${list}:${paging.page}`)),
      paging.pages > 1 && sections.length > 1 ? jumps : [],
      [...pager(paging, to), ...(paging.pages === 1 ? [to(words.buttons.refresh, 0)] : [])],
    ],
  }
}

/** A post's buttons. The first one carries the post's number in the list. */
function rowOf(ctx: ScreenContext, post: PostReport, number: number, location: ButtonLocation): Button[] {
  const buttons = [...decisionButtons(ctx, post, location), ...labelButtons(ctx, post, location, ['👍', '👎'])]
  return buttons.map((each, index) => (index === 0 ? { ...each, text: `${number}. ${each.text}` } : each))
}

export const listNamed = (name = ''): List | undefined => (Object.hasOwn(LISTS, name) ? (name as List) : undefined)
