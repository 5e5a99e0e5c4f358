import { hash } from 'node:crypto'
import type { Config } from '../config/load.js'
import type { RenderedVersion } from '../domain/delivery.js'
import { messageOf } from '../errors.js'
import type { HttpClient } from '../http/client.js'
import type { Log } from '../log.js'
import type { PostInput } from '../render/post.js'
import { telegraphPage } from '../render/telegraph.js'
import { isStorageError } from '../store/sqlite/database.js'
import type { Store } from '../store/store.js'
import { createTelegraphAccount, createTelegraphPage, TelegraphRefusal } from '../telegram/telegraph.js'

export interface TelegraphParts {
  store: Store
  log: Log
  config: () => Config
  http: () => HttpClient
}

type Page = RenderedVersion['telegraph']

/** Makes Telegraph pages, under an account that is created at the first need. */
export class TelegraphPages {
  constructor(private readonly parts: TelegraphParts) {}

  /** `earlier` is reused if it has the same content. Null if no page could be made, and the post is then cut. */
  async pageFor(input: PostInput, earlier: Page): Promise<Page> {
    const { store, log, config, http } = this.parts
    const page = telegraphPage(input)
    const pageHash = hash('sha1', JSON.stringify(page), 'base64url')
    if (earlier?.hash === pageHash) return earlier
    const { api_root, token: configured } = config().telegraph
    try {
      let token = configured ?? store.settings.get('telegraphToken')
      if (!token) {
        token = await createTelegraphAccount(http(), api_root)
        store.settings.set('telegraphToken', token)
      }
      return { url: await createTelegraphPage(http(), api_root, token, page), hash: pageHash }
    } catch (error) {
      if (isStorageError(error)) throw error
      if (error instanceof TelegraphRefusal && error.code === 'ACCESS_TOKEN_INVALID')
        store.settings.remove('telegraphToken')
      log.warn({ title: input.item.title }, `the post is cut instead of going to Telegraph: ${messageOf(error)}`)
      return null
    }
  }
}
