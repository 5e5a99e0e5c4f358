import { and, desc, eq, inArray, ne, sql } from 'drizzle-orm'
import { type ItemRow, SEARCHED, withSlug } from '../items.js'
import type { Post } from '../posts.js'
import { items, posts } from '../schema.js'
import { type Db, lazy, listed, slot } from '../sqlite/statements.js'

export type Searched = (typeof SEARCHED)[number]

export interface SimilarPost {
  post: Pick<Post, 'id' | 'subscriptionId'>
  item: ItemRow
}

/** For each value, only the latest few posts are compared. */
const MOST_COMPARED = 8

/** Finds the posts that may have brought a story to a chat already. */
export class SimilarPosts {
  constructor(private readonly db: Db) {}

  readonly #sharing = this.#byKey((key) =>
    this.db
      .select({ post: { id: posts.id, subscriptionId: posts.subscriptionId }, item: items })
      .from(items)
      .crossJoin(posts)
      .where(
        and(
          eq(items[key], slot('value')),
          eq(posts.itemId, items.id),
          ne(posts.subscriptionId, slot('subscriptionId')),
          sql`+${posts.chat} in ${listed('names')}`,
          inArray(sql`+${posts.state}`, ['sending', 'sent', 'unknown']),
        ),
      )
      .orderBy(desc(posts.id))
      .limit(MOST_COMPARED)
      .prepare(),
  )
  /** Other subscriptions' posts in the chat with these names, whose item shares a searched value with this one. */
  inChat(item: ItemRow, subscriptionId: number, names: string[]): SimilarPost[] {
    const values = withSlug(item)
    const found = SEARCHED.filter((key) => values[key]).flatMap((key) =>
      this.#sharing[key]().all({ value: values[key], subscriptionId, names: JSON.stringify(names) }),
    )
    return [...new Map(found.map((each) => [each.post.id, each])).values()]
  }

  readonly #other = this.#byKey((key) =>
    this.db
      .select({ id: items.id })
      .from(items)
      .where(and(eq(items[key], slot('value')), eq(items.feedId, slot('feedId')), ne(items.id, slot('id'))))
      .limit(1)
      .prepare(),
  )
  /** Whether the item's feed has given this value to another item too. */
  isRepeated(item: ItemRow, key: Searched): boolean {
    return this.#other[key]().values({ value: withSlug(item)[key], feedId: item.feedId, id: item.id }).length > 0
  }

  #byKey<Statement>(prepare: (key: Searched) => Statement) {
    return Object.fromEntries(SEARCHED.map((key) => [key, lazy(() => prepare(key))])) as Record<
      Searched,
      () => Statement
    >
  }
}
