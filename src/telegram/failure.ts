import { GrammyError, HttpError } from 'grammy'
import { codeOf, messageOf } from '../errors.js'
import type { Failure } from './transport.js'

const NO_TOPIC = /message thread not found|topic_closed|topic_deleted/i
const NO_RIGHTS =
  /chat not found|need administrator rights|rights to send (text|a message)|chat_write_forbidden|chat_admin_required|chat_restricted|channel_private|peer_id_invalid|member list is inaccessible/i
/** Failures to connect at all: no byte of the request has left. */
const NOT_CONNECTED =
  /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|ENETUNREACH|EHOSTUNREACH|EADDRNOTAVAIL|EMFILE|ERR_TLS_|ERR_SSL_WRONG)|CERT|UNABLE_TO_VERIFY/
const NOT_CONNECTED_WORDS =
  /reason: (connect E|getaddrinfo|Client network socket disconnected before|Socks\d|Proxy connection)/

/** Says what an error from grammy means for the request. The result never holds the token. */
export function failureOf(error: unknown): Failure {
  if (error instanceof GrammyError) return refusalOf(error)
  const cause = error instanceof HttpError ? error.error : error
  const code = codeOf(cause) ?? ''
  const words = messageOf(cause)
  if (NOT_CONNECTED.test(code) || NOT_CONNECTED_WORDS.test(words)) {
    return { kind: 'unreachable', error: `Telegram cannot be reached (${code || 'no connection'})` }
  }
  const what = /json/i.test(words)
    ? "a reply that is not the Bot API's"
    : /abort|timed out/i.test(words)
      ? 'no reply in time'
      : null
  return { kind: 'doubtful', error: what ?? `the connection broke${code && ` (${code})`}` }
}

function refusalOf({ error_code: status, description = 'no description', parameters }: GrammyError): Failure {
  const error = description
  if (parameters.migrate_to_chat_id) return { kind: 'migrated', error, chatId: parameters.migrate_to_chat_id }
  const retryAfter = parameters.retry_after ?? /retry after (\d+)/i.exec(error)?.[1]
  if (status === 429 || retryAfter !== undefined)
    return { kind: 'flood', error, retryAfter: Number(retryAfter ?? 5) * 1000 }
  if (status === 401 || status === 404) return { kind: 'bad-token', error }
  if (!(status < 500)) return { kind: 'doubtful', error }
  if (NO_TOPIC.test(error)) return { kind: 'no-topic', error }
  return { kind: status === 403 || NO_RIGHTS.test(error) ? 'no-rights' : 'refused', error }
}
