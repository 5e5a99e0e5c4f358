/** The start of a text, without half of a surrogate pair at its end. */
export function cutTo(text: string, length: number): string {
  if (text.length <= length) return text
  const last = text.charCodeAt(length - 1)
  return text.slice(0, last >= 0xd800 && last < 0xdc00 ? length - 1 : length)
}

// Invisible characters count, since removing them joins two runs. So do the two half-width letters that become marks.
const MARK = String.raw`[\p{M}\p{Default_Ignorable_Code_Point}\uff9e\uff9f]`
const MARKS = new RegExp(`${MARK}{1,1000}`, 'gu')
/** Unicode's own limit for text that is safe to normalise (UAX #15, section 13). */
const MAX_MARKS = 30

/** Keeps the first 30 of each run of combining marks. Normalising a run takes time that grows with its square. */
export function withFewMarks(text: string): string {
  let runEnd = -1
  return text.replace(MARKS, (marks: string, at: number) => {
    const goesOn = at === runEnd
    runEnd = at + marks.length
    if (goesOn) return ''
    return marks.length > MAX_MARKS ? [...marks].slice(0, MAX_MARKS).join('') : marks
  })
}
