import { headingKey } from '../../domain/identity.js'
import { isSameStory } from '../../domain/matching/across-feeds.js'
import type { ItemRow } from '../../store/items.js'
import type { Chats } from '../../store/known-chats.js'
import type { Store } from '../../store/store.js'
import type { SimilarPost } from '../../store/views/similar-posts.js'
import { applyOverrides, type Subscription } from '../../subscription/subscription.js'

/** The id of the post by which another subscription has brought this story to the chat, if there is one. */
export function duplicateOf(
  row: ItemRow,
  subscription: Subscription,
  { store, chats }: { store: Store; chats: Chats },
) {
  const { id, url, chat, topic, options } = subscription
  const { similarPosts, subscriptions } = store

  function isDuplicate({ post, item }: SimilarPost): boolean {
    const other = subscriptions.get(post.subscriptionId)
    const { route } = applyOverrides(other.route, other.overrides)
    // One feed may go to several topics. In one topic it is there twice only because its chat has two names.
    if (route.url === url) {
      const isSameItem = item.id === row.id || (item.feedId !== row.feedId && headingKey(item) === headingKey(row))
      return route.topic === topic && isSameItem
    }
    return (
      options.dedupe && isSameStory(row, item, (key) => [row, item].some((each) => similarPosts.isRepeated(each, key)))
    )
  }
  return similarPosts.inChat(row, id, chats.namesOf(chats.canonical(chat))).find(isDuplicate)?.post.id
}
