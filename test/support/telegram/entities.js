const STYLES = ['bold', 'italic', 'underline', 'strikethrough', 'spoiler']
const MAX_ENTITIES = 100

const endOf = (entity) => entity.offset + entity.length
const isStyle = (entity) => STYLES.includes(entity.type)
const isQuote = (entity) => entity.type.endsWith('blockquote')
const isCode = (entity) => entity.type === 'code' || entity.type === 'pre'
const overlap = (a, b) => a.offset < endOf(b) && b.offset < endOf(a)
const contains = (outer, inner) => outer.offset <= inner.offset && endOf(inner) <= endOf(outer)

/** On one span a quote is outermost, then code, then a link, then the styles. */
const depth = (entity) => (isQuote(entity) ? 0 : isCode(entity) ? 1 : isStyle(entity) ? 3 : 2)
const inTextOrder = (a, b) => a.offset - b.offset || b.length - a.length || depth(a) - depth(b)

/** Applies Telegram's silent rules for nesting and its cap on the count. `dropped` says what was lost, and why. */
export function settleEntities(parsed) {
  const sorted = parsed.toSorted(inTextOrder)
  const dropped = []
  const quotes = []
  const spans = []
  const keep = (list, entity, conflicts) =>
    conflicts ? dropped.push({ ...entity, reason: 'nesting' }) : list.push(entity)
  const overlapsLast = (list, entity) => list.length > 0 && overlap(list.at(-1), entity)

  for (const quote of sorted.filter(isQuote)) keep(quotes, quote, overlapsLast(quotes, quote))
  for (const span of sorted.filter((entity) => !isQuote(entity) && !isStyle(entity))) {
    const crossesQuote = quotes.some((quote) => overlap(quote, span) && !contains(quote, span))
    keep(spans, span, crossesQuote || overlapsLast(spans, span))
  }

  const fixed = [...quotes, ...spans].sort(inTextOrder)
  const code = spans.filter(isCode)
  const insideCode = (style) => code.some((span) => contains(span, style))
  for (const style of sorted.filter(isStyle).filter(insideCode)) dropped.push({ ...style, reason: 'nesting' })
  const styles = STYLES.flatMap((style) => merge(sorted.filter(({ type }) => type === style)))
    .flatMap((style) => splitAtEdges(style, fixed))
    .filter((style) => !insideCode(style))
    .sort(inTextOrder)

  const isEmoji = (entity) => entity.type === 'custom_emoji'
  const counted = [...fixed.filter((entity) => !isEmoji(entity)), ...styles]
  for (const excess of counted.splice(MAX_ENTITIES)) dropped.push({ ...excess, reason: 'count' })
  return { entities: [...counted, ...fixed.filter(isEmoji)].sort(inTextOrder), dropped }
}

function merge(sorted) {
  const merged = []
  for (const entity of sorted) {
    const last = merged.at(-1)
    if (last && entity.offset <= endOf(last)) last.length = Math.max(last.length, endOf(entity) - last.offset)
    else merged.push({ ...entity })
  }
  return merged
}

function splitAtEdges(style, others) {
  const inner = others.flatMap((other) => [other.offset, endOf(other)])
  const edges = [...new Set(inner)].filter((edge) => edge > style.offset && edge < endOf(style)).sort((a, b) => a - b)
  const starts = [style.offset, ...edges]
  return starts.map((offset, i) => ({ type: style.type, offset, length: (edges[i] ?? endOf(style)) - offset }))
}
