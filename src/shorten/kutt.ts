import { HOUR, type Provider } from './provider.js'

export const kutt: Provider = {
  name: 'Kutt',
  defaultBaseUrl: 'https://kutt.to',
  tokenFrom: 'the API key on Kutt’s settings page',
  longestLink: 2040,
  shorten: (link, { token = '', domain }) => ({
    path: '/api/v2/links',
    headers: { 'x-api-key': token },
    json: { target: link, reuse: true, domain },
  }),
  read: ({ body }) => ({
    link: body.link,
    error: body.error,
    pauseFor: typeof body.error === 'string' && /daily limit/i.test(body.error) ? HOUR : undefined,
  }),
  probe: ({ token = '' }) => ({ path: '/api/v2/links?limit=1', headers: { 'x-api-key': token } }),
  passesProbe: ({ status, body }) => status === 200 && Array.isArray(body.data),
}
