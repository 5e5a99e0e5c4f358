import type { PostState } from '../../domain/post.js'
import type { PostReport } from '../../store/views/reports.js'
import type { Desk, Talk } from '../context.js'
import { bold, html, lines, paragraphs } from '../html.js'
import {
  type ButtonLocation,
  decisionButtons,
  headline,
  labelButtons,
  postCard,
  routeOf,
  stateLine,
} from '../screens/post-card.js'
import { type Button, button, CommandError, numberIn, pageOf, pager, type Screen } from '../screens/screen.js'
import { DECISIONS, decide, labelPost } from '../view/decisions.js'

/** What needs an admin comes first. */
const LISTS = {
  queue: ['failed', 'unknown', 'review', 'held'],
  filtered: ['filtered'],
  recent: ['sent'],
} satisfies Record<string, PostState[]>
type List = keyof typeof LISTS

const PAGE = 5
/** How far back the lists of what is over go. */
const MOST_PAST = 200

export function postList(desk: Desk, list: List, asked: number): Screen {
  const { store, words } = desk
  const isPast = list !== 'queue'
  let total = 0
  const sections = LISTS[list].flatMap((state) => {
    const count = store.reports.countPosts(state, isPast ? MOST_PAST : undefined)
    total += count
    return count === 0 ? [] : { state, count, start: total - count }
  })
  if (total === 0) return { text: words.emptyList[list] }

  const paging = pageOf(asked, total, PAGE)
  const posts = sections.flatMap(({ state, count, start }) => {
    const offset = Math.max(0, paging.offset - start)
    const limit = Math.min(count, paging.offset + PAGE - start) - offset
    return limit > 0 ? store.reports.page([state], { offset, limit, newestFirst: isPast }) : []
  })
  const numberOf = (index: number) => paging.offset + index + 1
  const entries = posts.map((post, index) =>
    lines(html`${numberOf(index)}. ${bold(headline(desk, post, 120))}`, routeOf(desk, post), stateLine(desk, post)),
  )
  const to = (text: string, page: number) => button(text, 'posts', list, page)
  const jumps = sections.map(({ state, count, start }) =>
    to(`${words.states[state]}: ${count}`, Math.floor(start / PAGE)),
  )
  return {
    text: paragraphs(words.listHeading[list](total), ...entries),
    buttons: [
      ...posts.map((post, index) => rowOf(desk, post, numberOf(index), `${list}:${paging.page}`)),
      paging.pages > 1 && sections.length > 1 ? jumps : [],
      [...pager(paging, to), ...(paging.pages === 1 ? [to(words.buttons.refresh, 0)] : [])],
    ],
  }
}

/** A post's buttons, led by its number. */
function rowOf(desk: Desk, post: PostReport, number: number, location: ButtonLocation): Button[] {
  const buttons = [...decisionButtons(desk, post, location), ...labelButtons(desk, post, location, ['👍', '👎'])]
  return buttons.map((each, index) => (index === 0 ? { ...each, text: `${number}. ${each.text}` } : each))
}

const listNamed = (name = ''): List | undefined => (Object.hasOwn(LISTS, name) ? (name as List) : undefined)

export function postsButton(desk: Desk, talk: Talk, [list, page]: string[]): Promise<void> {
  return talk.show(postList(desk, listNamed(list) ?? 'queue', numberIn(page)))
}

export async function postButton(
  desk: Desk,
  talk: Talk,
  [action, id, stamp = '', location, page]: string[],
): Promise<void> {
  const { store, words } = desk
  const post = store.posts.get(numberIn(id))
  if (!post) throw new CommandError(words.postGone)
  const decision = DECISIONS.find((each) => each === action)
  let note: string | undefined
  if (decision) note = decide(desk, post.id, decision, stamp, talk.admin) ? words.decided[decision] : words.tooLate
  else if (action === 'good' || action === 'bad') {
    labelPost(desk, post, action === 'bad' ? 1 : 0)
    const goesAgainst = post.state === (action === 'bad' ? 'held' : 'filtered')
    note = goesAgainst ? words.labelledOnly[action] : words.labelled[action]
  } else if (action !== 'show') throw new CommandError(words.staleButton)

  await talk.toast(note)
  const list = listNamed(location)
  const report = store.reports.post(post.id)
  if (list) await talk.show(postList(desk, list, numberIn(page)))
  else if (report) await talk.show(postCard(desk, report, location === 'why' ? 'why' : 'card'))
}
