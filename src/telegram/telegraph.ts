import { unescape as unescapeUrl } from 'node:querystring'
import { messageOf, UserError } from '../errors.js'
import type { HttpClient } from '../http/client.js'
import { asLink, asObject, type JsonObject, jsonObject, quoted } from '../http/json.js'

export interface TelegraphPage {
  title: string
  author_name?: string
  author_url?: string
  content: unknown[]
}

/** Telegraph answered, and said no. `code` is its name for the reason, such as ACCESS_TOKEN_INVALID. */
export class TelegraphRefusal extends UserError {
  /** How long a flood wait lasts, and null for any other refusal. */
  readonly retryAfter: number | null

  constructor(readonly code: string) {
    const wait = /^FLOOD_WAIT_(\d+)$/.exec(code)?.[1]
    super(wait ? `Telegraph takes no more pages for ${wait} s.` : `Telegraph refused the request (${code}).`)
    this.retryAfter = wait ? Number(wait) * 1000 : null
  }

  /** This account cannot edit the page, now or later. */
  get deniesAccess(): boolean {
    return /ACCESS|NOT_FOUND|PATH/.test(this.code)
  }
}

const LONGEST_TITLE = 256
const LONGEST_AUTHOR = 128
const LONGEST_AUTHOR_URL = 512
const LARGEST_CONTENT = 64 * 1024
/** Short, because the post waits for its page and can go out cut instead. */
const TIMEOUT = 10_000

/** Returns the new account's access token. */
export async function createTelegraphAccount(http: HttpClient, apiRoot: string): Promise<string> {
  const { access_token: token } = await call(http, apiRoot, 'createAccount', { short_name: 'feedgate' })
  if (typeof token !== 'string' || token === '') throw new UserError('Telegraph’s answer holds no access token.')
  return token
}

/** Returns the page's address. */
export async function createTelegraphPage(
  http: HttpClient,
  apiRoot: string,
  token: string,
  page: TelegraphPage,
): Promise<string> {
  const { url } = await call(http, apiRoot, 'createPage', { access_token: token, ...fieldsOf(page) })
  const link = asLink(url)
  if (!link) throw new UserError('Telegraph’s answer holds no address for the page.')
  return link
}

/** Replaces all that the page at `url` shows. Only the account that made it may. */
export async function editTelegraphPage(
  http: HttpClient,
  apiRoot: string,
  token: string,
  url: string,
  page: TelegraphPage,
): Promise<void> {
  const path = unescapeUrl(url.slice(url.lastIndexOf('/') + 1))
  const noAuthor = { author_name: '', author_url: '' }
  await call(http, apiRoot, 'editPage', { access_token: token, path, ...noAuthor, ...fieldsOf(page) })
}

/** A title or author past Telegraph's limits is cut, since that need not cost the page. */
function fieldsOf(page: TelegraphPage): Record<string, string> {
  const content = JSON.stringify(page.content)
  if (Buffer.byteLength(content) > LARGEST_CONTENT) {
    throw new UserError('The article is larger than the 64 kB that a Telegraph page holds.')
  }
  const authorUrl = asLink(page.author_url)
  return {
    title: cut(page.title, LONGEST_TITLE) || '…',
    content,
    ...(page.author_name && { author_name: cut(page.author_name, LONGEST_AUTHOR) }),
    ...(authorUrl && authorUrl.length <= LONGEST_AUTHOR_URL && { author_url: authorUrl }),
  }
}

async function call(
  http: HttpClient,
  apiRoot: string,
  method: string,
  fields: Record<string, string>,
): Promise<JsonObject> {
  const response = await http
    .request(`${apiRoot.replace(/\/+$/, '')}/${method}`, {
      trusted: true,
      method: 'POST',
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
      body: new URLSearchParams(fields).toString(),
      timeout: Math.min(TIMEOUT, http.settings.timeout),
      maxSize: 1024 * 1024,
    })
    .catch((error) => {
      throw new UserError(`Telegraph could not be asked. ${messageOf(error)}`)
    })
  const { ok, result, error } = jsonObject(response.body)
  if (ok === true) return asObject(result)
  if (typeof error === 'string') throw new TelegraphRefusal(quoted(error, fields.access_token))
  throw new UserError(`Telegraph gave no usable answer (HTTP ${response.status}).`)
}

function cut(text: string, longest: number): string {
  const line = text.replace(/\s+/g, ' ').trim()
  if (line.length <= longest) return line
  const straddling = new Intl.Segmenter().segment(line).containing(longest - 1)
  return `${line.slice(0, straddling?.index).trimEnd()}…`
}
