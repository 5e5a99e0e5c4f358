// Entries as RSS, Atom or JSON Feed.
const escaped = (text) => text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`)
const element = (name, value, attributes = '') => (value ? `<${name}${attributes}>${escaped(value)}</${name}>` : '')

function rss(entries, { title, home, built }) {
  const item = ({ guid, title, link, date, text, file }) =>
    `<item>${element('title', title)}${element('link', link)}${element('guid', guid, ' isPermaLink="false"')}` +
    `${element('pubDate', date)}${element('description', text)}` +
    `${file ? `<enclosure url="${escaped(file)}" type="audio/mpeg" length="4800000"/>` : ''}</item>`
  const head = element('title', title) + element('link', home) + element('lastBuildDate', built?.toUTCString())
  return `<?xml version="1.0"?>\n<rss version="2.0"><channel>${head}\n${entries.map(item).join('\n')}\n</channel></rss>`
}

function atom(entries, { title, home, built }) {
  const entry = ({ guid, title, link, date, text, file }) =>
    `<entry>${element('id', guid)}${element('title', title)}${link ? `<link href="${escaped(link)}"/>` : ''}` +
    `${element('published', date)}${element('summary', text)}` +
    `${file ? `<link rel="enclosure" type="audio/mpeg" href="${escaped(file)}"/>` : ''}</entry>`
  const head = `${element('title', title)}<link href="${home}"/>${element('updated', built?.toISOString())}`
  return `<feed xmlns="http://www.w3.org/2005/Atom">${head}\n${entries.map(entry).join('\n')}\n</feed>`
}

function json(entries, { title, home }) {
  const items = entries.map(({ guid, title, link, date, text, file }) => ({
    id: guid,
    url: link,
    title,
    content_text: text,
    date_published: date,
    attachments: file && [{ url: file, mime_type: 'audio/mpeg' }],
  }))
  return JSON.stringify({ version: 'https://jsonfeed.org/version/1.1', title, home_page_url: home, items })
}

export const FORMATS = {
  rss: { write: rss, type: 'application/rss+xml' },
  atom: { write: atom, type: 'application/atom+xml' },
  json: { write: json, type: 'application/feed+json' },
}
