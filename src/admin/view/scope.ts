import { UserError } from '../../errors.js'
import type { Chats } from '../../store/known-chats.js'
import type { Subscriptions } from '../../subscription/registry.js'

/** The chats that a view covers: all of them, or those with these Telegram ids. */
export type AllowedChats = 'all' | readonly number[]

/** An attempt to add something to a chat that the view does not cover. */
export class OutOfScopeError extends UserError {
  constructor() {
    super('You do not manage that chat.')
  }
}

/** Decides whether a chat belongs to a view. Every part of the view asks this class. */
export class ChatScope {
  constructor(
    private readonly allowed: AllowedChats,
    private readonly chats: Pick<Chats, 'canonical' | 'namesOf'>,
    private readonly subscriptions: Pick<Subscriptions, 'ofFeed'>,
  ) {}

  get isUnlimited(): boolean {
    return this.allowed === 'all'
  }

  /** Takes any name of a chat. A limited scope includes an @name only once its id is known. */
  includes(chat: string): boolean {
    return this.#ids()?.includes(this.chats.canonical(chat)) ?? true
  }

  /** A feed is in the scope while one of its chats subscribes to it. */
  includesFeed(feedId: number): boolean {
    return this.isUnlimited || this.subscriptions.ofFeed(feedId).some(({ chat }) => this.includes(chat))
  }

  require(chat: string): void {
    if (!this.includes(chat)) throw new OutOfScopeError()
  }

  /** Passes on a record only if its chat is in the scope. */
  visible<T extends { chat: string }>(record: T | undefined): T | undefined {
    return record && this.includes(record.chat) ? record : undefined
  }

  filter<T extends { chat: string }>(records: T[]): T[] {
    return this.isUnlimited ? records : records.filter(({ chat }) => this.includes(chat))
  }

  /** Every name under which the chats may be stored, to filter a query by. Undefined if there is no limit. */
  names(): string[] | undefined {
    return this.#ids()?.flatMap((id) => this.chats.namesOf(id))
  }

  // Not cached, because a group gets a new id when it becomes a supergroup.
  #ids(): string[] | undefined {
    return this.allowed === 'all' ? undefined : this.allowed.map((id) => this.chats.canonical(String(id)))
  }
}
