// The fields that a source prints for one of its stories.
import { hash } from 'node:crypto'
import { DAY } from '../time.mjs'
import { BOILERPLATE } from './writer.mjs'

const token = (...parts) => hash('md5', parts.join(' ')).slice(0, 16)
const iso = (time) => `${new Date(time).toISOString().slice(0, 19)}Z`
const calendars = new Map()

function inCalendar(calendar, time) {
  if (!calendars.has(calendar)) {
    const options = { calendar, timeZone: 'UTC', year: 'numeric', month: '2-digit', day: '2-digit' }
    calendars.set(calendar, new Intl.DateTimeFormat('en', options))
  }
  const [month, day, year] = calendars.get(calendar).format(time).match(/\d+/g)
  return `${year}-${month}-${day}${iso(time).slice(10)}`
}

const real = (time, { format }) => ({ date: format === 'rss' ? new Date(time).toUTCString() : iso(time), time })
const wrong = (time, traits) => ({ date: real(time, traits).date })

/** `date` is as printed. `time` is given only if that says when the story appeared. */
const DATES = {
  exact: ({ at }, traits) => real(at, traits),
  none: () => ({}),
  day: ({ at }, traits) => real(at - (at % DAY), traits),
  fetch: (_, traits, now) => wrong(now, traits),
  epoch: (_, traits) => wrong(0, traits),
  // Seconds taken for milliseconds.
  'january 1970': ({ at }, traits) => wrong(at / 1000, traits),
  future: ({ at }, traits) => wrong(at + 73 * 365 * DAY, traits),
  'some wrong': ({ at, number }, traits) =>
    number % 5 === 0 ? wrong(number % 2 ? 0 : at + 20 * 365 * DAY, traits) : real(at, traits),
  persian: ({ at }) => ({ date: inCalendar('persian', at) }),
  'persian digits': ({ at }) => ({ date: inCalendar('persian', at).replace(/\d/g, (digit) => '۰۱۲۳۴۵۶۷۸۹'[digit]) }),
  buddhist: ({ at }) => ({ date: new Date(at).toUTCString().replace(/\d{4}/, (year) => Number(year) + 543) }),
  hijri: ({ at }) => ({ date: inCalendar('islamic-umalqura', at) }),
}

function linkOf({ story, issue }, { link, section, parameter }, { root, moves }) {
  if (link === 'none') return undefined
  if (link === 'fixed') return `${root}/latest`
  const folder = section ?? ['posts', 'articles', 'news/story', 'p'][moves % 4]
  // A slug alone would repeat with a recurring headline.
  const name = { id: 1000 + story.id, slug: story.recurs ? `${story.slug}-${story.id}` : story.slug }[link]
  return `${root}/${folder}/${name}${link === 'slug' && issue > 0 ? `-${issue + 1}` : ''}${parameter ?? ''}`
}

function guidOf({ story, number, issue, twin }, { guid, guidCycle, site }, link) {
  const value = {
    none: undefined,
    link,
    opaque: token(site, story.id, issue),
    permalink: `https://${site}/?p=${1000 + story.id + issue * 5000}`,
    counter: String(number + issue * 5000),
    reused: `urn:page:${number % guidCycle}`,
  }[guid]
  return value && twin ? `${value}#${twin}` : value
}

/** `fetch` counts the requests, for whatever is signed anew at each. */
export function entryOf(listing, traits, address, { now, fetch }) {
  const { story } = listing
  const sign = (url) =>
    `${url}${url.includes('?') ? '&' : '?'}${traits.signature}=${token(story.id, fetch)}&expires=${Math.floor(now / 1000) + 3600}`
  const plainLink = linkOf(listing, traits, address)
  const plainGuid = guidOf(listing, traits, plainLink)
  const file = traits.file ? `${traits.root ?? `https://media.${traits.site}`}/audio/${token(story.id)}.mp3` : undefined
  const signs = (field) => traits.signed?.includes(field)
  return {
    story: story.id,
    guid: plainGuid && signs('guid') ? sign(plainGuid) : plainGuid,
    link: plainLink && signs('link') ? sign(plainLink) : plainLink,
    file: file && signs('link') ? sign(file) : file,
    title: story.title,
    text: { own: story.text, footer: `${story.text} ${BOILERPLATE}`, same: BOILERPLATE }[traits.text],
    ...DATES[traits.dates](listing, traits, now),
  }
}
