import type { HttpResponse } from './client.js'

/** For sites that refuse whatever is not a browser. */
export const BROWSER_AGENT = 'Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:140.0) Gecko/20100101 Firefox/140.0'
export const BROWSER_ACCEPT = 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8'

/** Which headers of a request are a browser's. */
export interface BrowserHeaders {
  agent: boolean
  accept: boolean
}

const OWN_HEADERS: BrowserHeaders = { agent: false, accept: false }

/**
 * Asks with `first`, and after a 403 or 406 with other headers. `worked` is what to begin with next time.
 * Only a 406 brings a browser's Accept, since some addresses answer that with a page in place of their feed.
 */
export async function askUntilAccepted(
  ask: (headers: BrowserHeaders) => Promise<HttpResponse>,
  { agentIsChosen, first = OWN_HEADERS }: { agentIsChosen: boolean; first?: BrowserHeaders },
): Promise<{ response: HttpResponse; worked: BrowserHeaders }> {
  const tried: BrowserHeaders[] = []
  let headers = { ...first, agent: first.agent && !agentIsChosen }
  for (;;) {
    const response = await ask(headers)
    const { status } = response
    if (status !== 403 && status !== 406) return { response, worked: headers }
    tried.push(headers)
    const browser = { agent: !agentIsChosen, accept: status === 406 }
    const isNew = (next: BrowserHeaders) => !tried.some((old) => old.agent === next.agent && old.accept === next.accept)
    const next = [browser, OWN_HEADERS].find(isNew)
    if (!next || response.headers['retry-after']) return { response, worked: first }
    headers = next
  }
}
