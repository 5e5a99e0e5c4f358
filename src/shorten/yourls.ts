import type { ApiRequest, Provider } from './provider.js'

/** Sent as a form, which keeps the signature out of the server's access log. */
function call(fields: Record<string, string>, signature = ''): ApiRequest {
  return { path: '/yourls-api.php', form: { ...fields, signature, format: 'json' } }
}

export const yourls: Provider = {
  name: 'YOURLS',
  tokenFrom: 'the signature token on the Tools page of YOURLS',
  shorten: (link, { token }) => call({ action: 'shorturl', url: link }, token),
  // A link that is already stored comes as an HTTP 400, with its short form.
  read: ({ body }) => ({ link: body.shorturl, error: body.message }),
  probe: ({ token }) => call({ action: 'db-stats' }, token),
  passesProbe: ({ status, body }) => status === 200 && 'db-stats' in body,
}
