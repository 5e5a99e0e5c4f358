const MAX_HASHTAGS = 10
const MAX_LENGTH = 50
const PLACEHOLDER = /^(?:uncategori[sz]ed|без_рубрики)$/i

/** Categories as hashtags that Telegram will recognise: letters, digits and underscores, with at least one letter. */
export function hashtagsOf(categories: string[]): string | null {
  const tags = new Map<string, string>()
  for (const category of categories) {
    if (tags.size === MAX_HASHTAGS) break
    if (category.length > 2 * MAX_LENGTH || category.includes('://')) continue
    const spelled = category
      .normalize()
      .replace(/(?<=\b[cf])#/gi, 'sharp')
      .replace(/(?<=\w)\+\+/g, 'pp')
      .replace(/['’]/g, '')
    const tag = spelled.match(/[\p{L}\p{Nd}][\p{L}\p{M}\p{Nd}]*/gu)?.join('_') ?? ''
    const usable = /\p{L}/u.test(tag) && tag.length <= MAX_LENGTH && !PLACEHOLDER.test(tag)
    if (usable && !tags.has(tag.toLowerCase())) tags.set(tag.toLowerCase(), `#${tag}`)
  }
  return [...tags.values()].join(' ') || null
}
