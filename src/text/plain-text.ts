import { MAX_SOURCE_LENGTH, parseHtml, sourceText } from './html-tree.js'

/** An article's words, with single spaces and line breaks between them. */
export function plainText(articleHtml: string): string {
  const text = /[<&]/.test(articleHtml)
    ? sourceText(parseHtml(articleHtml).nodes)
    : articleHtml.slice(0, MAX_SOURCE_LENGTH)
  return text.replace(/\s{2,}|[^\S ]/g, (gap) => (gap.includes('\n') ? '\n' : ' ')).trim()
}
