import { decodeText } from '../text/charset/detect.js'

const SAMPLE_BYTES = 16_384

/** The text of a feed or page. Valid Unicode overrides the HTTP header, which overrides the document's own label. */
export function decode(bytes: Uint8Array, contentType = ''): string {
  return decodeText(bytes, (buffer) => ({
    sample: textWithoutMarkup(buffer),
    labels: declaredLabels(buffer, contentType),
    // Feeds often cut a summary in the middle of a character, so up to a third may be broken.
    isDamagedUtf8: (valid, broken) => valid >= 2 * broken,
  })).text
}

function declaredLabels(buffer: Buffer, contentType: string): string[] {
  const head = buffer.toString('latin1', 0, 4096)
  return [
    /charset\s*=\s*["']?([\w.:-]+)/i.exec(contentType),
    /<\?xml[^<>]*?encoding\s*=\s*["']?([\w.:-]+)/i.exec(head),
    /<meta[^<>]*?charset\s*=\s*["']?([\w.:-]+)/i.exec(head),
  ].flatMap((match) => match?.[1] ?? [])
}

/** The stretches of text between tags that hold non-ASCII bytes. */
function textWithoutMarkup(buffer: Buffer): Buffer {
  const text = buffer.toString('latin1')
  const stretch = /[\x80-\xff][^<>\n]{0,4000}/g
  let sample = ''
  let end = 0
  for (let match = stretch.exec(text); match && sample.length < SAMPLE_BYTES; match = stretch.exec(text)) {
    const lead = text.slice(Math.max(end, match.index - 40), match.index)
    sample += `${lead.slice(lead.lastIndexOf('>') + 1)}${match[0]} `
    end = stretch.lastIndex
  }
  return Buffer.from(sample, 'latin1')
}
