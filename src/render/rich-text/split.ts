import { paginated } from './fit.js'
import { parseMarkup } from './markup.js'
import { toHtml } from './rich.js'

/** Divides Telegram HTML into messages that fit, with formatting carried over. Blank text makes none. */
export function splitHtml(telegramHtml: string): string[] {
  return paginated(parseMarkup(telegramHtml), Number.POSITIVE_INFINITY, []).map(toHtml)
}
