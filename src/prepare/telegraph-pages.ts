import { hash } from 'node:crypto'
import type { Config } from '../config/load.js'
import type { RenderedVersion } from '../domain/delivery.js'
import type { Look } from '../domain/look.js'
import { messageOf } from '../errors.js'
import type { HttpClient } from '../http/client.js'
import type { Log } from '../log.js'
import { overflows, type PostInput } from '../render/post.js'
import { telegraphPage } from '../render/telegraph.js'
import { isStorageError } from '../store/sqlite/database.js'
import type { Store } from '../store/store.js'
import { createTelegraphAccount, createTelegraphPage, TelegraphRefusal } from '../telegram/telegraph.js'

export interface TelegraphParts {
  store: Store
  log: Log
  config: () => Config
  http: () => HttpClient
  dryRun: boolean
}

/** The Telegraph page of a post that is too long. Null if none is needed or none could be made: the post is cut. */
export async function telegraphFor(
  input: PostInput,
  look: Look,
  earlier: RenderedVersion['telegraph'],
  { store, log, config, http, dryRun }: TelegraphParts,
): Promise<RenderedVersion['telegraph']> {
  if (dryRun || look.too_long !== 'telegraph' || !overflows(input, look)) return null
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
