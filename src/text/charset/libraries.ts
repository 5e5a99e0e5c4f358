import { createRequire } from 'node:module'

// Most text is UTF-8, so the code page tables and the statistics are loaded on first use.
const require = createRequire(import.meta.url)
export const iconv = (): typeof import('iconv-lite') => require('iconv-lite')
export const chardet = (): typeof import('chardet') => require('chardet')
