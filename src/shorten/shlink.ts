import type { Provider } from './provider.js'

export const shlink: Provider = {
  name: 'Shlink',
  tokenFrom: 'a key from "shlink api-key:generate"',
  shorten: (link, { token = '', domain }) => ({
    path: '/rest/v3/short-urls',
    headers: { 'x-api-key': token },
    json: { longUrl: link, findIfExists: true, domain },
  }),
  read: ({ body }) => ({ link: body.shortUrl, error: body.detail ?? body.title }),
  probe: ({ token = '' }) => ({ path: '/rest/v3/short-urls?itemsPerPage=1', headers: { 'x-api-key': token } }),
  passesProbe: ({ status, body }) => status === 200 && 'shortUrls' in body,
}
