import { messageOf } from '../errors.js'
import { isJudgedByOtherRule } from '../filter/auto-training.js'
import { type Model, parseModel } from '../filter/model/model.js'
import type { Log } from '../log.js'
import type { Chats } from '../store/known-chats.js'
import type { ModelRow, ModelStore } from '../store/models.js'

export interface AutoModel extends Omit<ModelRow, 'chat' | 'json'> {
  /** Null unless it is active. */
  model: Model | null
  /** Another release's rule judged it. It stays as it is until it is trained again, so that no junk slips out meanwhile. */
  outdated: boolean
}

/** The models that `model = "auto"` stands for, one a chat, under whichever of its names they were stored. */
export class AutoModels {
  readonly #loaded = new Map<string, AutoModel | undefined>()

  constructor(
    private readonly store: ModelStore,
    private readonly chats: Chats,
    private readonly log: Log,
  ) {}

  of(name: string): AutoModel | undefined {
    const chat = this.chats.canonical(name)
    if (!this.#loaded.has(chat)) this.#loaded.set(chat, this.#load(chat))
    return this.#loaded.get(chat)
  }

  save(name: string, trained: Omit<ModelRow, 'chat'>): void {
    const chat = this.chats.canonical(name)
    this.store.replace(this.chats.namesOf(chat), { ...trained, chat })
    this.#loaded.delete(chat)
  }

  forget(name: string): void {
    const chat = this.chats.canonical(name)
    this.store.remove(this.chats.namesOf(chat))
    this.#loaded.delete(chat)
  }

  #load(chat: string): AutoModel | undefined {
    const row = this.store.get(this.chats.namesOf(chat))
    if (!row) return undefined
    const { json, ...about } = row
    try {
      return { ...about, model: row.active ? parseModel(json) : null, outdated: isJudgedByOtherRule(json) }
    } catch (error) {
      this.log.error({ chat }, `the learned model filters nothing until it is trained again: ${messageOf(error)}`)
      return undefined
    }
  }
}
