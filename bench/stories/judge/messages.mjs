// Reads from the calls to Telegram which stories each message showed, and when.
const NAMED = { amp: '&', lt: '<', gt: '>', quot: '"' }
const plain = (html) => html.replace(/<[^>]*>/g, '').replace(/&(amp|lt|gt|quot);/g, (_, name) => NAMED[name])
/** A message too old to delete is marked, and a line of a digest is struck through. */
const MARKED = /^(<\w+>)?⚠|^<s>/
const withoutQuery = (link) => link.split('?')[0]

/**
 * One for each story in each message: `{ story, place, at, title, deletedAt, overwritten }`, where `title` is the last
 * that it showed, and `overwritten` is `{ at, by }`. `story` is null for anything that no source served as a story.
 */
export function readPosts(calls, feeds) {
  const linesOf = lineReader(feeds)
  const messages = new Map()
  for (const { at, method, chat, topic, id, html } of calls) {
    const lines = method === 'delete' ? [] : linesOf(html)
    if (method === 'send') {
      const place = topic ? `${chat}/${topic}` : String(chat)
      messages.set(
        id,
        lines.map((line) => ({ ...line, place, at })),
      )
      continue
    }
    const posts = messages.get(id)
    const stranger = lines.find(({ story }) => !posts.some((post) => post.story === story))
    for (const post of posts) {
      const line = lines.find(({ story }) => story === post.story)
      if (line) post.title = line.title
      else if (stranger) post.overwritten ??= { at, by: stranger.story }
      else if (!post.overwritten) post.deletedAt ??= at
    }
  }
  return [...messages.values()].flat()
}

/** A message names its story by the title, then by the link, and then by the text. */
function lineReader(feeds) {
  const byTitle = new Map()
  for (const entries of new Set(feeds.flatMap(({ fetches }) => fetches.map(({ entries }) => entries)))) {
    for (const entry of entries) {
      if (!byTitle.has(entry.title)) byTitle.set(entry.title, [])
      byTitle.get(entry.title).push(entry)
    }
  }

  function read(html) {
    const text = plain(html)
    const title = text.split('\n')[0]
    const links = [...html.matchAll(/href="([^"?]*)/g)].map(([, link]) => link)
    const tests = [
      () => true,
      ({ link }) => link && links.includes(withoutQuery(link)),
      (entry) => entry.text && text.includes(entry.text),
    ]
    let candidates = byTitle.get(title) ?? []
    for (const test of tests) {
      candidates = candidates.filter(test)
      if (new Set(candidates.map(({ story }) => story)).size === 1) return { story: candidates[0].story, title }
    }
    return { story: null, title }
  }
  return (html) =>
    (html.includes('\n• ') ? html.split('\n• ').slice(1) : [html]).filter((line) => !MARKED.test(line)).map(read)
}
