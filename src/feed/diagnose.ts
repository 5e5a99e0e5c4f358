import { FeedError } from './error.js'
import { MAX_BODY } from './limits.js'
import { htmlToText, oneLine } from './markup/text.js'

const PAGE = /<(!doctype\s+html|html|head|body|meta|title|script|div|p|h1|form|a|br|table)[\s/>]/i
const CHALLENGE_TITLE =
  /^(just a moment|attention required|one moment, please|ddos-guard|checking your browser|access denied|are you a (robot|human)|security check|bot verification|human verification|pardon our interruption|making sure you.re not a bot|vercel security checkpoint|client challenge|robot challenge|you are being redirected|(re|h)?captcha\b|вы не робот)/i
/** Ordinary pages load these vendors' scripts too, so they count only on a page with little else. */
const CHALLENGE_MARK =
  /_cf_chl_opt|cf-browser-verification|_Incapsula_Resource|captcha-delivery\.com|px-captcha|sgcaptcha|awswaf|anubis_challenge|sucuri_cloudproxy|slowAES|check\.ddos-guard|enable javascript and cookies|verify(ing)? (that )?you are (a )?human|checking your browser/i
const CAPTCHA = /g-recaptcha|h-captcha|cf-turnstile/i
const LOGIN_TITLE = /\b(log ?in|log ?on|sign[ -]?in|anmelden|connexion|iniciar sesión)\b|вход|авторизация/i
const PASSWORD = /<input[^<>]*type\s*=\s*["']?password/i
const SHORT_PAGE = 1500

/** The error to report if this is a bot challenge or a login page instead of the real document. */
export function blockPageIn(page: string): FeedError | undefined {
  const title = oneLine(htmlToText(/<title[^<>]*>([^<]*)/i.exec(page)?.[1] ?? '')) ?? ''
  const isShort = page.length <= MAX_BODY && (oneLine(htmlToText(page)) ?? '').length < SHORT_PAGE
  const hasPassword = PASSWORD.test(page)
  if (isShort && (CHALLENGE_TITLE.test(title) || CHALLENGE_MARK.test(page) || (CAPTCHA.test(page) && !hasPassword))) {
    return new FeedError('challenge', 'The site answered with a challenge page that keeps robots out.')
  }
  const offersFeed = /application\/(rss|atom)\+xml/i.test(page)
  if (LOGIN_TITLE.test(title) ? hasPassword || isShort : hasPassword && isShort && !offersFeed) {
    return new FeedError('login', 'The site answered with a login page. It may need a cookie or a password.')
  }
  return undefined
}

/** Says what a document is, when it is not a feed. */
export function diagnose(text: string): FeedError {
  const start = text.slice(0, 4096).trimStart()
  if (/<opml[\s>]/i.test(start)) {
    return new FeedError('not-a-feed', 'The document is an OPML list of feeds, not a feed. `feedgate import` reads it.')
  }
  if (/<(urlset|sitemapindex)[\s>]/.test(start))
    return new FeedError('not-a-feed', 'The document is a sitemap, not a feed.')
  const root = /<([a-z][\w:.-]*)[\s/>]/i.exec(start)?.[1]
  if (PAGE.test(start) && (!start.startsWith('<?xml') || root?.toLowerCase() === 'html')) {
    return blockPageIn(text) ?? new FeedError('web-page', 'The document is a web page, not a feed.')
  }
  if (start.startsWith('<') && (!root || /^(\w+:)?(rss|feed|rdf)$/i.test(root))) {
    return new FeedError('cut-off', 'The document is cut off before its first complete item.')
  }
  if (root && start.startsWith('<')) {
    return new FeedError('not-a-feed', `The document is XML, but not a feed: its root is <${root.slice(0, 40)}>.`)
  }
  return new FeedError('not-a-feed', 'The document is not RSS, Atom or JSON Feed.')
}
