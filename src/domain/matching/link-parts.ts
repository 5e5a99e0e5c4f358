// The parts of a link key, and what they say of its page.

/** A link key without its query and fragment. */
export const pathOf = (key: string): string => key.split(/[?#]/, 1)[0] ?? ''

export const hostOf = (key: string): string => (key.split(/[/?#]/, 1)[0] ?? '').replace(/^www\./, '')

/** The last step of a link's path, if that can name one story: it has a digit or several words. It is stored. */
export function slugOf(key: string | null): string | null {
  const steps = pathOf(key ?? '')
    .split('/')
    .slice(1)
    .map((step) => step.replace(/\.[a-z][a-z\d]{1,4}$/i, ''))
  const slug = steps.findLast((step) => !/^(index|amp|)$/.test(step))
  return slug && /[\d_+-]/.test(slug) ? slug : null
}

/** Whether a slug is too particular to occur twice on a site, unlike "12", "episode-12" or "v2.1.0". */
export function isParticular(slug: string): boolean {
  return (
    slug.length >= 16 ||
    /^\d{3,}$|\d{5}|[a-z]{2}[_+-][a-z]{2}/i.test(slug) ||
    /^(?=.*\d)(?=.*[a-z])[a-z\d]{8,}$/i.test(slug)
  )
}

/** Whether a link holds an id or a headline, and so is the page of one story. */
export function namesArticle(key: string | null): boolean {
  const path = pathOf(key ?? '').replace(/^[^/]*/, '')
  const hasId = /\d{3}|-[^/]{1,200}\/\d+$|\/(?=[a-z]*\d)[a-z\d]{8,}$/i.test(path) || /[?&](p|v|id)=\w/.test(key ?? '')
  return hasId || /(-[^-/]{1,80}){3}/.test(path)
}

/** Whether a link looks like a page that always shows the latest story, such as /today. */
export const looksFixed = (key: string | null): boolean => slugOf(key) === null && !namesArticle(key)
