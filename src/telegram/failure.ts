import { GrammyError, HttpError } from 'grammy'
import { codeOf, messageOf } from '../errors.js'
import { concernsBot, concernsChat, concernsTopic } from './refusals.js'
import { NoAnswer } from './request.js'
import type { Failure } from './transport.js'

/** Says what an error from grammy means for the request. The result never holds the token. */
export function failureOf(error: unknown): Failure {
  if (error instanceof GrammyError) return refusalOf(error)
  const cause = error instanceof HttpError ? error.error : error
  if (cause instanceof NoAnswer)
    return { kind: cause.mayHaveArrived ? 'doubtful' : 'unreachable', error: cause.message }
  const code = codeOf(cause)
  const isLate = /abort|timed out/i.test(messageOf(cause))
  return { kind: 'doubtful', error: isLate ? 'no reply in time' : `the request failed${code ? ` (${code})` : ''}` }
}

function refusalOf({ error_code: status, description = 'no description', parameters, method }: GrammyError): Failure {
  const error = description
  if (parameters.migrate_to_chat_id) return { kind: 'migrated', error, chatId: parameters.migrate_to_chat_id }
  const retryAfter = parameters.retry_after ?? /retry after (\d+)/i.exec(error)?.[1]
  if (status === 429 || retryAfter !== undefined)
    return { kind: 'flood', error, retryAfter: Number(retryAfter ?? 5) * 1000 }
  // A 404 means a bad token or a method that the server lacks, and every server has getMe.
  if (status === 401 || (status === 404 && method === 'getMe')) return { kind: 'bad-token', error }
  if (!(status < 500)) return { kind: 'doubtful', error }
  if (concernsTopic(error)) return { kind: 'no-topic', error }
  const meetsAnyPost = status === 403 || (status === 404 && method === 'sendMessage')
  return { kind: meetsAnyPost || concernsBot(error) || concernsChat(error) ? 'no-rights' : 'refused', error }
}
