import { createRequire } from 'node:module'
import { messageOf } from '../../errors.js'

const require = createRequire(import.meta.url)

/** What is wrong with a CSS selector, or null. The selector engine loads only for those who scrape. */
export function selectorProblem(css: string): string | null {
  if (!css.trim()) return 'it is empty'
  const { compile }: typeof import('css-select') = require('css-select')
  try {
    compile(css)
    return null
  } catch (error) {
    return messageOf(error).trim()
  }
}
