import { goesInDigest } from '../../domain/due-time.js'
import { DECISIONS, type Decision } from '../../domain/post-event.js'
import { CommandError } from '../command-error.js'
import type { AdminContext } from '../context.js'
import { postCard } from '../screens/post-card.js'
import { listNamed, postList } from '../screens/post-list.js'
import { numberIn } from '../screens/screen.js'
import { duration } from '../screens/times.js'

export function postsButton(ctx: AdminContext, [list, page]: string[]): Promise<void> {
  return ctx.show(postList(ctx, listNamed(list) ?? 'queue', numberIn(page)))
}

export async function postButton(ctx: AdminContext, [action, id, stamp = '', location, page]: string[]): Promise<void> {
  const { view, words } = ctx
  const post = view.posts.get(numberIn(id))
  if (!post) throw new CommandError(words.postGone)
  const decision = DECISIONS.find((each) => each === action)
  let note: string | undefined
  if (decision)
    note = view.decisions.decide(post.id, decision, stamp, ctx.userId)
      ? outcomeOf(ctx, post.id, decision)
      : words.tooLate
  else if (action === 'good' || action === 'bad') {
    view.labels.labelPost(post.id, action === 'bad' ? 1 : 0)
    const goesAgainst = post.state === (action === 'bad' ? 'held' : 'filtered')
    note = goesAgainst ? words.labelledOnly[action] : words.labelled[action]
  } else if (action !== 'show') throw new CommandError(words.staleButton)

  await ctx.toast(note)
  const list = listNamed(location)
  const report = view.posts.get(post.id)
  if (list) await ctx.show(postList(ctx, list, numberIn(page)))
  else if (report) await ctx.show(postCard(ctx, report, location === 'why' ? 'why' : 'card'))
}

function outcomeOf({ view, words, clock }: AdminContext, postId: number, decision: Decision): string {
  const post = view.posts.get(postId)
  const subscription = post && view.subscriptions.get(post.subscriptionId)
  const awaitsDigest = post?.state === 'held' && subscription && goesInDigest(post, subscription.options)
  return awaitsDigest ? words.joinsDigest(duration(words, post.publishAt - clock.now())) : words.decided[decision]
}
