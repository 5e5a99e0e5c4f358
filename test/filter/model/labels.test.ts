import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseLabels, writeLabels } from '../../../src/filter/model/labels.js'

const EXPECTED = [
  { text: 'Sale, today', label: 1 },
  { text: 'Суд; "итоги"', label: 0 },
]

test.each([
  ['JSON Lines', '{"text":"Sale, today","label":1}\r\n\r\n{"Text":"Суд; \\"итоги\\"","LABEL":"Good","id":2}'],
  ['JSON Lines under a comment', `# checked in May\n${writeLabels(EXPECTED)}`],
  ['labels in other number forms', 'text\tlabel\nSale, today\t1.00E+00\nСуд; "итоги"\t０'],
  ['a JSON array', JSON.stringify(EXPECTED, null, 2)],
  ['commas', 'text,label\n"Sale, today",1\n"Суд; ""итоги""",0\n'],
  ['commas and spaces', 'text, label\n "Sale, today" , 1\n"Суд; ""итоги""", 0\n'],
  ['semicolons and empty rows', '\r\nText;Label;\r\nSale, today;BAD;\r\n;;\r\n"Суд; ""итоги""";good;\r\n'],
  ['tabs and bare quotes', 'label\ttext\r1\tSale, today\r0\tСуд; "итоги"'],
  ['commas and bare quotes', 'text,label\n"Sale, today",spam\nСуд; "итоги",ham'],
  ['a title and an index column', 'sep=;\nMy "labels\n;"TEXT";"label"\n0;Sale, today;1,0\n1;"Суд; ""итоги""";0,0'],
  ['two joined files', 'text,label\n"Sale, today",TRUE\n\uFEFFtext,label\n"Суд; ""итоги""",FALSE\n'],
])('labels are read from %s', (_, content) => {
  expect(parseLabels(content)).toEqual(EXPECTED)
})

test('a quote that opens in a tab-separated text does not swallow the next rows', () => {
  const texts = parseLabels('text\tlabel\n"Cut off\t1\nA "quoted" word\t0').map(({ text }) => text)
  expect(texts).toEqual(['"Cut off', 'A "quoted" word'])
})

test.each([
  ['{"text":"a","label":1}\n\n{"text":"b",', 'line 3 is not valid JSON'],
  ['{"text":"a","label":1}\n7', 'line 2 is not an object'],
  ['{"title":"a","label":1}', 'line 1 has no "text"'],
  ['{"text":"a","label":null}', 'line 1 has no "label"'],
  ['{"text":"a","label":[1]}', 'line 1 has the label "[1]"'],
  ['[{"text":"a","label":1},{"text":"b","label":2}]', 'item 2 has the label "2"'],
  ['Title\r\ntext,label\r\n"two\r\nlines",1\r\n\r\nb,yes', 'line 6 has the label "yes"'],
  ['text,label\na,1\nb', 'line 3 has no "label"'],
  ['text,label\nUp by 2,1,0', 'line 2 has more columns than the header'],
  ['text,label\na,1\n"Cut off,1\nb,0\n"c",0', 'line 3 has an unpaired quote'],
  ['text,label,Label\na,1,0', 'two columns named "label"'],
  ['a,1\nb,0', 'no header row with a "text" column'],
  ['PK\x03\x04\x14\0\x06\0', 'save it as CSV'],
  ['text,label\n', 'it has no rows'],
  [' \n', 'it has no rows'],
])('%j is refused: %s', (content, message) => {
  expect(() => parseLabels(content)).toThrow(message)
})

test('any labels come back from JSON Lines and from quoted CSV', () => {
  const unit = fc.constantFrom(...'aя ",;\t\n\\{\u2028')
  const example = fc.record({ text: fc.string({ unit }).map((text) => text.trim()), label: fc.constantFrom(0, 1) })
  const property = fc.property(fc.array(example, { minLength: 1 }), fc.constantFrom(...',;\t'), (examples, comma) => {
    const rows = examples.map(({ text, label }) => `"${text.replaceAll('"', '""')}"${comma}${label}`)
    expect(parseLabels(writeLabels(examples))).toEqual(examples)
    expect(parseLabels([`text${comma}label`, ...rows].join('\r\n'))).toEqual(examples)
  })
  fc.assert(property, { seed: 1 })
})
