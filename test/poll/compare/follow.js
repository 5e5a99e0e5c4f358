import { reconcile } from '../../../src/poll/compare/reconcile.js'

export const HOUR = 3_600_000
export const story = (n, fields = {}) => ({
  id: `id-${n}`,
  title: `Title ${n}`,
  link: `https://news.example/${n}`,
  published: new Date(1.8e12 + n * HOUR).toISOString(),
  updated: null,
  summary: null,
  content: null,
  media: [],
  ...fields,
})
export const stories = (...numbers) => numbers.map((n) => story(n))

/** Reads the documents in turn, and returns what the last one changed. */
export function follow(documents, mode = 'auto') {
  const known = new Map()
  const previous = { window: [], order: 'unknown', habits: {}, resembling: () => [...known.values()] }
  let change = null
  for (const items of documents) {
    change = reconcile(
      previous,
      items.map((item) => ({ fingerprint: JSON.stringify(item), item })),
      mode,
      1.8e12 + 100 * HOUR,
    )
    previous.order = change.order
    previous.habits = change.habits
    previous.window = change.shown.map(({ identity, fingerprint, stored }) => {
      const row = { ...identity, fingerprint, id: stored?.id ?? known.size + 1 }
      known.set(row.id, row)
      return row
    })
  }
  return {
    order: change.order,
    statuses: change.shown.map(({ status }) => status),
    left: Object.fromEntries(change.left.map(({ stored, absence }) => [stored.title, absence])),
    matched: change.shown.flatMap(({ stored }) => stored?.id ?? []),
  }
}
