import type { Route } from '../domain/route.js'
import { writeOpml } from '../feed/opml.js'
import type { Store } from '../store/store.js'

/** OPML with each web feed once. Passwords are left out, and `withoutPassword` counts the feeds that had one. */
export function exportOpml(routes: Route[], store: Store): { opml: string; count: number; withoutPassword: number } {
  const names = new Map(routes.filter(({ url }) => /^https?:/i.test(url)).map(({ url, name }) => [url, name]))
  let withoutPassword = 0
  const feeds = [...names].map(([typed, name]) => {
    const url = typed.replace(/^(https?:\/\/)[^/?#]*@/i, '$1')
    if (url !== typed) withoutPassword++
    const known = store.feeds.about(typed)
    return { url, title: known.title ?? name ?? url, siteUrl: known.link ?? undefined }
  })
  return { opml: writeOpml(feeds), count: feeds.length, withoutPassword }
}
