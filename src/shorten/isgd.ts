import { type ApiRequest, MINUTE, type Provider } from './provider.js'

const BAD_URL = 1
const RATE_LIMIT = 3

const create = (url: string): ApiRequest => ({ path: '/create.php', form: { format: 'json', url } })

export const isgd: Provider = {
  name: 'is.gd',
  defaultBaseUrl: 'https://is.gd',
  longestLink: 5000,
  shorten: create,
  // Errors come with HTTP 200.
  read: ({ body }) => ({
    link: body.shorturl,
    error: body.errormessage,
    pauseFor: body.errorcode === RATE_LIMIT ? MINUTE : undefined,
  }),
  probe: () => create(''),
  passesProbe: ({ body }) => body.errorcode === BAD_URL,
}
