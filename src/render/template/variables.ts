import type { Media } from '../../feed/item.js'
import { BOLD, linked, type RichText, run, styled } from '../rich-text/rich.js'

/** What a template can name. Formatted text and dates get their Liquid form in liquid.ts. */
export interface Variables {
  title: string | null
  link: string | null
  long_link: string | null
  short_link: string | null
  original_link: string | null
  telegraph_link: string | null
  comments: string | null
  id: string | null
  summary: () => RichText
  content: () => RichText
  author: string | null
  authors: string[]
  categories: string[]
  hashtags: string | null
  published: string | null
  updated: string | null
  enclosures: Media[]
  feed: { title: string | null; link: string | null; url: string; name: string | null }
}

/** Has every variable, so it tells which names exist and serves for a template's trial run. */
export const SAMPLE: Variables = {
  title: 'Title',
  link: 'https://short.example/1',
  long_link: 'https://news.example/1',
  short_link: 'https://short.example/1',
  original_link: 'https://news.example/1?utm_source=rss',
  telegraph_link: 'https://telegra.ph/Title',
  comments: 'https://news.example/1#comments',
  id: '1',
  summary: () => [run('Summary')],
  content: () => styled([linked('Content', 'https://news.example/')], BOLD),
  author: 'Author',
  authors: ['Author'],
  categories: ['Category'],
  hashtags: '#Category',
  published: '2026-01-01T00:00:00.000Z',
  updated: '2026-01-01T00:00:00.000Z',
  enclosures: [{ url: 'https://news.example/1.mp3', kind: 'audio', mime: 'audio/mpeg', size: 1 }],
  feed: { title: 'Feed', link: 'https://news.example/', url: 'https://news.example/rss', name: 'news' },
}
