import { DAY, HOUR, type Provider, type ShortenerSettings } from './provider.js'

const authorised = ({ token }: ShortenerSettings) => ({ authorization: `Bearer ${token}` })

export const bitly: Provider = {
  name: 'Bitly',
  defaultBaseUrl: 'https://api-ssl.bitly.com',
  tokenFrom: 'an access token from the API page of Bitly’s settings',
  shorten: (link, settings) => ({
    path: '/v4/shorten',
    headers: authorised(settings),
    json: { long_url: link, domain: settings.domain },
  }),
  read: ({ body }) => ({ link: body.link, error: body.message, pauseFor: pauseFor(body.message) }),
  probe: (settings) => ({ path: '/v4/user', headers: authorised(settings) }),
  passesProbe: ({ status, body }) => status === 200 && 'login' in body,
}

/** Bitly reports limits with HTTP 403 or 429. A monthly limit is retried daily, in case the plan has changed. */
function pauseFor(error: unknown): number | undefined {
  if (typeof error !== 'string' || !error.includes('LIMIT')) return undefined
  return /MONTHLY|USAGE/.test(error) ? DAY : HOUR
}
