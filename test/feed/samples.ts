import { readDocument } from '../../src/feed/read/read.js'

export const URL = 'https://news.example/blog/feed.xml'

export const rss = (items, head = '') =>
  `<?xml version="1.0"?>\n<rss version="2.0"><channel><title>News</title>${head}${items}</channel></rss>`
export const atom = (entries, head = '') =>
  `<feed xmlns="http://www.w3.org/2005/Atom"><title>News</title>${head}${entries}</feed>`
export const json = (items, head = {}) =>
  JSON.stringify({ version: 'https://jsonfeed.org/version/1.1', title: 'News', ...head, items })
export const story = (n) => `<item><title>Story ${n}</title><link>https://news.example/${n}</link></item>`

export const read = (source, options = {}) => readDocument(Buffer.from(source), options)
export const titles = async (source, options = {}) => (await read(source, options)).items.map(({ title }) => title)
export const rssItem = async (fields, options = {}) => (await read(rss(`<item>${fields}</item>`), options)).items[0]
export const atomItem = async (fields, options = {}) => (await read(atom(`<entry>${fields}</entry>`), options)).items[0]

/** One story with every field, in each format. */
export const FULL = {
  rss: `<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE rss [<!ENTITY site "https://news.example">]>
<rss version="2.0" xmlns:d="http://purl.org/dc/elements/1.1/" xmlns:c="http://purl.org/rss/1.0/modules/content/">
  <channel>
    <title>News</title><link>&site;/</link><description>All of it</description><language>en</language><ttl>30</ttl>
    <!-- <item><title>A draft</title></item> -->
    <item>
      <guid isPermaLink="false">tag:news.example,2024:1</guid>
      <title>Café &amp; bar</title>
      <link>&site;/1?a=1&amp;b=2</link>
      <pubDate>Tue, 05 Mar 2024 10:00:00 +0100</pubDate>
      <d:creator>Ann Lee</d:creator><category>Food</category>
      <description>In short</description>
      <c:encoded><![CDATA[<p>At <b>length</b></p>]]></c:encoded>
      <enclosure url="https://news.example/1.mp3" type="audio/mpeg" length="12"/>
    </item>
  </channel>
</rss>`,
  rdf: `<r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://purl.org/rss/1.0/"
  xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:content="http://purl.org/rss/1.0/modules/content/"
  xmlns:e="http://purl.oclc.org/net/rss_2.0/enc#">
  <channel r:about="https://news.example/rdf"><title>News</title><link>https://news.example/</link></channel>
  <item r:about="tag:news.example,2024:1">
    <title>Café &amp; bar</title><link>/1?a=1&amp;b=2</link><dc:date>2024-03-05T10:00+01:00</dc:date>
    <dc:creator><r:Seq><r:li>Ann Lee</r:li></r:Seq></dc:creator><dc:subject>Food</dc:subject>
    <description>In short</description><content:encoded>&lt;p>At &lt;b>length&lt;/b>&lt;/p></content:encoded>
    <e:enclosure r:resource="https://news.example/1.mp3" e:type="audio/mpeg" e:length="12"/>
  </item>
</r:RDF>`,
  atom: `<a:feed xmlns:a="http://www.w3.org/2005/Atom" xml:base="https://news.example/">
  <a:title>News</a:title><a:link href="/"/><a:author><a:name>Ann Lee</a:name></a:author>
  <a:entry>
    <a:id>tag:news.example,2024:1</a:id><a:title>Café &amp; bar</a:title>
    <a:link rel="enclosure" href="1.mp3" type="audio/mpeg" length="12"/><a:link href="1?a=1&amp;b=2"/>
    <a:updated> 2024-03-05T09:00:00Z </a:updated><a:category term="Food"/><a:summary>In short</a:summary>
    <a:content type="xhtml"><div xmlns="http://www.w3.org/1999/xhtml"><p>At <b>length</b></p></div></a:content>
  </a:entry>
</a:feed>`,
  json: json(
    [
      {
        id: 'tag:news.example,2024:1',
        title: 'Café & bar',
        url: '/1?a=1&b=2',
        date_published: '2024-03-05T09:00:00Z',
        author: { name: 'Ann Lee' },
        tags: ['Food'],
        summary: 'In short',
        content_html: '<p>At <b>length</b></p>',
        attachments: [{ url: '/1.mp3', mime_type: 'audio/mpeg', size_in_bytes: 12 }],
      },
    ],
    { home_page_url: 'https://news.example/' },
  ),
}
