import { LEFT_OUT_CODES } from '../../domain/reason.js'
import { lines, paragraphs } from '../html.js'
import type { AdminView } from '../view/admin-view.js'
import type { PostReport } from '../view/posts.js'
import { entryButtons, MOST_PAST, POSTS_A_PAGE, postEntry } from './post-entries.js'
import { button, inRows, numberIn, pageOf, pager, type Screen } from './screen.js'
import type { ScreenContext } from './screen-context.js'

const KINDS = ['filtered', ...LEFT_OUT_CODES] as const
type Kind = (typeof KINDS)[number]

interface Listing {
  total: number
  read: (offset: number, limit: number) => PostReport[]
}

const newestFirst = (a: PostReport, b: PostReport) => b.changedAt - a.changedAt || b.id - a.id

/**
 * The posts that were filtered, or left out for a reason that nobody chose. `only` narrows them to one kind or, if it
 * is a subscription's id, to the stories that scrolled off its feed.
 */
export function filteredList(ctx: ScreenContext, asked: number, only = ''): Screen {
  const { view, words } = ctx
  const counts = { filtered: view.posts.count('filtered', MOST_PAST), ...view.posts.countLeftOut() }
  const kinds = KINDS.filter((kind) => counts[kind] > 0)
  const chosen = kinds.find((kind) => kind === only)
  const subscriptionId = numberIn(only)
  const narrowed = chosen ? ofKind(view, chosen, counts[chosen]) : subscriptionId > 0 && lostBy(view, subscriptionId)
  const { total, read } = narrowed || ofAllKinds(kinds.map((kind) => ofKind(view, kind, counts[kind])))
  if (total === 0) return { text: narrowed ? words.noneLost : words.emptyList.filtered }

  const paging = pageOf(asked, total, POSTS_A_PAGE)
  const part = narrowed ? (chosen ?? String(subscriptionId)) : ''
  const posts = read(paging.offset, POSTS_A_PAGE)
  const numberOf = (index: number) => paging.offset + index + 1
  const entries = posts.map((post, index) =>
    lines(
      postEntry(ctx, post, numberOf(index)),
      !view.decisions.choicesFor(post.id).includes('release') && words.cannotRelease,
    ),
  )
  const to = (text: string, page: number, kind = part) => button(text, 'posts', 'filtered', page, kind)
  const switches = [
    ...kinds.map((kind) => to(`${kind === chosen ? '✓ ' : ''}${words.leftOutKinds[kind]}: ${counts[kind]}`, 0, kind)),
    ...(narrowed ? [to(words.allKinds, 0, '')] : []),
  ]
  const isComplete = kinds.length === 1 && total === counts[kinds[0] ?? 'filtered']
  return {
    text: paragraphs(words.listHeading.filtered(total), ...entries),
    buttons: [
      ...posts.map((post, index) => entryButtons(ctx, post, numberOf(index), `filtered:${paging.page}:${part}`)),
      ...(isComplete ? [] : inRows(switches, 2)),
      paging.pages === 1 ? [to(words.buttons.refresh, 0)] : pager(paging, to),
    ],
  }
}

function ofKind({ posts }: AdminView, kind: Kind, total: number): Listing {
  if (kind !== 'filtered') return { total, read: (offset, limit) => posts.leftOut(kind, { offset, limit }) }
  const all = () => posts.page('filtered', { offset: 0, limit: total, newestFirst: true }).sort(newestFirst)
  return { total, read: (offset, limit) => all().slice(offset, offset + limit) }
}

function lostBy({ posts }: AdminView, subscriptionId: number): Listing {
  return {
    total: posts.countLeftOut(subscriptionId)['scrolled-off'],
    read: (offset, limit) => posts.leftOut('scrolled-off', { offset, limit }, subscriptionId),
  }
}

/** Each kind gives only its newest, so that a flood of one does not push the others off the list. */
function ofAllKinds(listings: Listing[]): Listing {
  return {
    total: listings.reduce((sum, { total }) => sum + Math.min(total, MOST_PAST), 0),
    read: (offset, limit) =>
      listings
        .flatMap(({ read }) => read(0, Math.min(offset + limit, MOST_PAST)))
        .sort(newestFirst)
        .slice(offset, offset + limit),
  }
}
