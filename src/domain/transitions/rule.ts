import type { LifecycleOptions, PostState, PostStatus } from '../post.js'

/** What an event changes. Without a reason, only times and counters change, and the history does not. */
export type Change = Partial<Omit<PostStatus, 'history' | 'changedAt'>>

export interface Rule<Event, Post = PostStatus> {
  /** The states in which the event counts, each with the states that it can lead to. */
  moves: Partial<Record<PostState | 'new', PostState[]>>
  /** Null if the event leaves the post as it is. */
  change: (post: Post, event: Event, options: LifecycleOptions, now: number) => Change | null
}

/** A rule for every kind of event. */
export type Rules<Event extends { kind: string }, Post = PostStatus> = {
  [Kind in Event['kind']]: Rule<Event & { kind: Kind }, Post>
}
