import { codeOf, UserError } from '../errors.js'

export type HttpErrorCode =
  | 'bad-url'
  | 'bad-header'
  | 'private-address'
  | 'dns'
  | 'refused'
  | 'unreachable'
  | 'reset'
  | 'tls'
  | 'proxy'
  | 'timeout'
  | 'aborted'
  | 'resting'
  | 'redirect'
  | 'too-large'
  | 'bad-response'
  | 'network'

/** No whole response arrived. The message names at most a host, since paths, queries and headers can hold secrets. */
export class HttpError extends UserError {
  constructor(
    readonly code: HttpErrorCode,
    message: string,
  ) {
    super(message)
  }
}

/** The reply broke the rules of HTTP, and a lenient parser may still read it. */
export class MalformedReply extends HttpError {
  constructor(host: string, parserCode: string) {
    super('bad-response', `${host} did not answer in valid HTTP (${parserCode}).`)
  }
}

export function tooLarge(what: string, limit: number): HttpError {
  const [unit, bytes] = sizeUnit(limit)
  const size = `${Number((limit / bytes).toFixed(1))} ${unit}`
  return new HttpError('too-large', `${what} is larger than the limit of ${size}.`)
}

/** Picks 1000 or 1024 bytes to the kilobyte, so that the limit is shown as the user wrote it. */
function sizeUnit(limit: number): [string, number] {
  const kilo = limit % 1000 === 0 && limit % 1024 ** 2 !== 0 ? 1000 : 1024
  if (limit >= kilo ** 2) return ['MB', kilo ** 2]
  return limit >= kilo ? ['kB', kilo] : ['bytes', 1]
}

const OWN_AUTHORITY = 'If you trust its issuer, name the issuer’s certificate file in NODE_EXTRA_CA_CERTS.'

/** Puts a failure of Node.js or got into words. Their own messages are not passed on: some quote the URL. */
export function explainFailure(error: unknown, url: URL, proxy?: URL): HttpError {
  if (error instanceof HttpError) return error
  if (error instanceof Error && error.cause instanceof HttpError) return error.cause
  const code = codeOf(error) ?? 'unknown error'
  const { host, hostname } = url
  if (code === 'ERR_INVALID_CHAR' || code === 'ERR_INVALID_HTTP_TOKEN') {
    return new HttpError('bad-header', 'A header holds a character that HTTP forbids. Check headers and user_agent.')
  }
  if (/CERT|SIGNATURE|_SSL_|_TLS_|^EPROTO$/.test(code)) return new HttpError('tls', explainTls(code, host))
  if (code.startsWith('HPE_')) return new MalformedReply(host, code)
  if (proxy) {
    const detail = code.startsWith('ERR_GOT') ? '' : ` (${code})`
    const problem = `${host} could not be reached through the proxy ${proxy.host}${detail}.`
    return new HttpError('proxy', `${problem} Check that the proxy runs, and its address and password.`)
  }
  switch (code) {
    case 'ENOTFOUND':
      return new HttpError('dns', `The host ${hostname} was not found. Check the address.`)
    case 'EAI_AGAIN':
    case 'EAI_FAIL':
      return new HttpError('dns', `The name server gave no answer for ${hostname}.`)
    case 'ECONNREFUSED':
      return new HttpError('refused', `${host} refused the connection.`)
    case 'EHOSTUNREACH':
    case 'ENETUNREACH':
    case 'EADDRNOTAVAIL':
      return new HttpError('unreachable', `There is no route to ${host}. Check the network.`)
    case 'ETIMEDOUT':
      return new HttpError('timeout', `The connection to ${host} timed out.`)
    case 'ECONNRESET':
    case 'EPIPE':
      return new HttpError('reset', `${host} closed the connection before its answer was complete.`)
    case 'EMFILE':
      return new HttpError('network', 'Too many files are open. Raise "ulimit -n" or lower fetch.concurrency.')
    default:
      return new HttpError('network', `The request to ${host} failed (${code}).`)
  }
}

function explainTls(code: string, host: string): string {
  if (code === 'CERT_HAS_EXPIRED') return `The certificate of ${host} has expired.`
  if (code === 'CERT_NOT_YET_VALID') return `The certificate of ${host} is not valid yet. Check this machine’s clock.`
  if (code === 'ERR_TLS_CERT_ALTNAME_INVALID') return `The certificate of ${host} was issued for another name.`
  if (code === 'UNABLE_TO_VERIFY_LEAF_SIGNATURE') {
    return (
      `${host} sends its certificate without the intermediate certificate that signed it. A browser finds that by ` +
      'itself, and feedgate does not. Ask the site to serve its full chain, or save the issuer’s certificate as a PEM ' +
      'file, name it in NODE_EXTRA_CA_CERTS and restart.'
    )
  }
  if (/CERT|SIGNATURE/.test(code)) return `The certificate of ${host} is not trusted (${code}). ${OWN_AUTHORITY}`
  return `No secure connection to ${host} could be made (${code}). Check that it serves https://.`
}
