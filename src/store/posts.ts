import { and, eq, getTableColumns, inArray, lte, ne, notExists, sql } from 'drizzle-orm'
import { alias } from 'drizzle-orm/sqlite-core'
import { mayMove, type PostState } from '../domain/post.js'
import type { Reason } from '../domain/reason.js'
import { items, type PostEvent, posts } from './schema.js'
import { type Db, lazy, listed, slot, slots } from './sqlite/statements.js'

export type Post = typeof posts.$inferSelect

const NEW_FIELDS = ['subscriptionId', 'itemId', 'chat', 'state', 'reason', 'detectedAt', 'publishAt'] as const
const MOVE_FIELDS = [
  'publishAt',
  'detectedAt',
  'clearance',
  'timedBy',
  'attempts',
  'deliveryId',
  'reviewMessageId',
] as const

export type NewPost = Pick<Post, (typeof NEW_FIELDS)[number]>
export type Move = Pick<Post, 'state' | 'reason'> & Partial<Pick<Post, (typeof MOVE_FIELDS)[number]>>
export type QueuedPost = Pick<Post, 'id' | 'subscriptionId' | 'itemId' | 'publishAt' | 'timedBy'> & {
  waitsFor: Reason['code']
}

const HISTORY_LENGTH = 20
// Spelt out, because SQLite will not use a partial index for a bound value.
const isHeld = sql`${posts.state} = 'held'`

export class PostStore {
  constructor(private readonly db: Db) {}

  readonly #where = (column: 'id' | 'itemId' | 'deliveryId') =>
    lazy(() =>
      this.db
        .select()
        .from(posts)
        .where(eq(posts[column], slot('value')))
        .orderBy(posts.id)
        .prepare(),
    )

  readonly #byId = this.#where('id')
  get(id: number): Post | undefined {
    return this.#byId().get({ value: id })
  }

  readonly #byItem = this.#where('itemId')
  ofItem(itemId: number): Post[] {
    return this.#byItem().all({ value: itemId })
  }

  readonly #byDelivery = this.#where('deliveryId')
  ofDelivery(deliveryId: number): Post[] {
    return this.#byDelivery().all({ value: deliveryId })
  }

  readonly #ofSubscription = lazy(() =>
    this.db
      .select()
      .from(posts)
      .where(and(eq(posts.subscriptionId, slot('subscriptionId')), sql`${posts.state} in ${listed('states')}`))
      .orderBy(posts.publishAt, posts.id)
      .prepare(),
  )
  ofSubscription(subscriptionId: number, states: PostState[]): Post[] {
    return this.#ofSubscription().all({ subscriptionId, states: JSON.stringify(states) })
  }

  inState(state: PostState): Post[] {
    return this.db.select().from(posts).where(eq(posts.state, state)).all()
  }

  readonly #insert = lazy(() =>
    this.db
      .insert(posts)
      .values({ ...slots(posts, NEW_FIELDS), changedAt: slot('detectedAt') })
      .prepare(),
  )
  insert(post: NewPost): number {
    return Number(this.#insert().run(post).lastInsertRowid)
  }

  readonly #move = lazy(() =>
    this.db
      .update(posts)
      .set(slots(posts, ['state', 'reason', 'history', 'changedAt', ...MOVE_FIELDS]))
      .where(and(eq(posts.id, slot('id')), eq(posts.state, slot('from'))))
      .prepare(),
  )
  /** The one place where a post's state or reason changes. `post` must be as it is stored now. */
  move(post: Post, move: Move, now: number): Post {
    if (!mayMove(post.state, move.state))
      throw new Error(`post ${post.id} cannot go from ${post.state} to ${move.state}`)
    const moved = { ...post, ...move, history: historyAfter(post, move), changedAt: now }
    const { changes } = this.#move().run({ ...moved, from: post.state })
    if (changes === 0) throw new Error(`post ${post.id} is no longer ${post.state}`)
    return moved
  }

  /** Changes a post's details, and nothing about its state. */
  amend(
    id: number,
    fields: Partial<Pick<Post, 'itemId' | 'chat' | 'publishAt' | 'deliveryId' | 'reviewMessageId'>>,
  ): void {
    this.db.update(posts).set(fields).where(eq(posts.id, id)).run()
  }

  readonly #chatsDue = lazy(() =>
    this.db
      .selectDistinct({ chat: posts.chat })
      .from(posts)
      .where(and(eq(posts.state, 'held'), lte(posts.publishAt, slot('by'))))
      .prepare(),
  )
  chatsDue(by: number): string[] {
    return this.#chatsDue().values({ by }).flat() as string[]
  }

  readonly #queue = lazy(() => {
    const { id, subscriptionId, itemId, publishAt, timedBy } = posts
    const waitsFor = sql<Reason['code']>`${posts.reason} ->> 'code'`
    const after = sql`(${publishAt}, ${id}) > (${slot('afterTime')}, ${slot('afterId')})`
    return this.db
      .select({ id, subscriptionId, itemId, publishAt, timedBy, waitsFor })
      .from(posts)
      .where(and(isHeld, eq(posts.chat, slot('chat')), after))
      .orderBy(publishAt, id)
      .limit(slot('limit'))
      .prepare()
  });
  /** The held posts of a chat that goes by these names, in the order in which they are to go out. Read page by page. */
  *queue(names: string[]): Generator<QueuedPost> {
    let after = { afterTime: Number.MIN_SAFE_INTEGER, afterId: 0 }
    for (let limit = 8; ; limit = Math.min(limit * 4, 512)) {
      const page = names
        .flatMap((chat) => this.#queue().all({ chat, limit, ...after }))
        .sort((a, b) => a.publishAt - b.publishAt || a.id - b.id)
        .slice(0, limit)
      yield* page
      const last = page[limit - 1]
      if (!last) return
      after = { afterTime: last.publishAt, afterId: last.id }
    }
  }

  readonly #twin = lazy(() => {
    const sibling = alias(items, 'sibling')
    const ofSameFeed = and(eq(sibling.linkKey, items.linkKey), eq(sibling.feedId, items.feedId))
    return this.db
      .select(getTableColumns(posts))
      .from(items)
      .crossJoin(posts)
      .where(
        and(
          eq(items.linkKey, slot('linkKey')),
          ne(items.feedId, slot('feedId')),
          eq(posts.itemId, items.id),
          sql`${posts.chat} in ${listed('names')}`,
          inArray(sql`+${posts.state}`, ['sending', 'sent', 'unknown']),
          // A link that several items of one feed share names a site, not a story.
          notExists(
            this.db
              .select({ id: sibling.id })
              .from(sibling)
              .where(and(ofSameFeed, ne(sibling.id, items.id))),
          ),
        ),
      )
      .limit(1)
      .prepare()
  })
  /** A post that brought this link to the chat from another feed. */
  twin(linkKey: string, feedId: number, names: string[]): Post | undefined {
    return this.#twin().get({ linkKey, feedId, names: JSON.stringify(names) })
  }
}

/** Passing through `sending` and repeating oneself are not worth remembering. The first event always stays. */
function historyAfter(post: Post, move: Move): PostEvent[] {
  const repeats = (other?: Move) => post.state === other?.state && post.reason.code === other.reason.code
  if (post.state === 'sending' || repeats(move) || repeats(post.history.at(-1))) return post.history
  const history = [...post.history, { at: post.changedAt, state: post.state, reason: post.reason }]
  return history.length > HISTORY_LENGTH ? history.toSpliced(1, 1) : history
}
