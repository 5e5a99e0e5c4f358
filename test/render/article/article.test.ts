import { expect, test } from 'vitest'
import { post } from '../fixtures.js'

const body = (content) => post({ content }, { template: '{{ content }}', media: false })[0].html

test.each([
  [
    'paragraphs and headings',
    '<h2>Head</h2>\n<p>One\n two</p><p>&nbsp;</p><p>a<br>b<br><br><br>c</p>',
    '<b>Head</b>\n\nOne two\n\na\nb\n\nc',
  ],
  [
    'nested lists',
    '<ol start="3"><li><p>a</p><ul><li>b<li>c<br>d</ul><li>e</ol>f',
    '3. a\n    ◦ b\n    ◦ c\n       d\n4. e\n\nf',
  ],
  [
    'quotes within quotes',
    '<blockquote><p>a</p><blockquote>b</blockquote></blockquote><blockquote>c</blockquote>',
    '<blockquote>a\n\nb</blockquote>\n\n<blockquote>c</blockquote>',
  ],
  [
    'code',
    '<pre><code class="language-js">\nif (a &lt; b)\n\t<b>c</b>()\n</code></pre>',
    '<pre><code class="language-js">if (a &lt; b)\n    c()</code></pre>',
  ],
  [
    'a link in code',
    '<code><a href="/a">f()</a></code> <a href="/b"><code>g()</code></a>',
    '<a href="https://news.example/a">f()</a> <a href="https://news.example/b">g()</a>',
  ],
  ['a table of data', '<table><tr><th>A<th>B<th>C<tr><td>1<td><td><p>3</p></table>', '<b>A | B | C</b>\n1 | – | 3'],
  ['a table for layout', '<table><tr><td><img src="a.png"><td><p>a</p><p>b</p></table>', 'a\n\nb'],
  [
    'tracking parameters',
    '<a href="b?x=1&amp;utm_source=rss">b</a> https://a.example/?utm_medium=x.',
    '<a href="https://news.example/b?x=1">b</a> https://a.example/.',
  ],
  ['links that Telegram would mangle', '<a href="mailto:a@b.example">a</a> <a href="javascript:b()">b</a>', 'a b'],
  ['scripts, styles and hidden text', '<script>a</script><style>b</style><p style="display: none">c</p>d', 'd'],
  ['powers and indices', '10<sup>6</sup> H<sub>2</sub>O 1<sup>st</sup>', '10⁶ H₂O 1st'],
  ['an emoji drawn as a picture', 'a <img class="wp-smiley" alt="🙂" src="/s.png"> b', 'a 🙂 b'],
  [
    'an embedded video',
    '<iframe src="//www.youtube.com/embed/abc?rel=0"></iframe>',
    '<a href="https://youtu.be/abc">▶ youtu.be</a>',
  ],
  ['anchors beside headings', '<h2>Head <a href="#head">¶</a></h2>', '<b>Head</b>'],
  ['plain text with line breaks', 'One\nTwo\n\nThree', 'One\nTwo\n\nThree'],
  ['plain text wrapped at a margin', `${'word '.repeat(12)}and\nso on.`, `${'word '.repeat(12)}and so on.`],
  ["a comic's tooltip", '<img src="/comic.png" title="The joke">', '<i>The joke</i>'],
  ['a decomposed letter', 'a\u030a', 'å'],
])('an article reads well with %s', (_, html, expected) => {
  expect(body(html)).toBe(expected)
})

test('nesting of any depth loses no text', () => {
  const numbers = Array.from({ length: 700 }, (_, index) => String(index))
  expect(body(numbers.map((number) => `<span>${number} `).join('')).split(' ')).toEqual(numbers)
})

test('a body past the limits is shown as cut', () => {
  expect(body(`Start${'<span></span>'.repeat(20_000)} end`)).toBe('Start…')
})
