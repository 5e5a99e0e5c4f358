const MINUTE = 60_000
const formats = new Map<string, Intl.DateTimeFormat>()

/** Such as "+02:00". */
function offsetIn(timezone: string, date: Date): string {
  const format =
    formats.get(timezone) ?? new Intl.DateTimeFormat('en', { timeZone: timezone, timeZoneName: 'longOffset' })
  formats.set(timezone, format)
  return /[+-]\d\d:\d\d/.exec(format.format(date))?.[0] ?? '+00:00'
}

/**
 * The format and offset with which Liquid's `date` filter prints the time in a zone. Given the zone's name, it works
 * through the machine's own zone, and is an hour or two out around the machine's clock changes.
 */
export function dateArguments(date: Date, format: string, timezone: string): [string, number] {
  const offset = offsetIn(timezone, date)
  const wallClock = new Date(date.getTime() - Date.parse(`1970-01-01T00:00${offset}`)).toISOString().slice(0, -1)
  const sameOnMachine = new Date(wallClock)
  const zone: Record<string, string> = { '%z': offset.replace(':', ''), '%:z': offset, '%Z': timezone }
  return [
    format.replace(/%(?:%|:?z|Z)/g, (directive) => zone[directive] ?? directive),
    date.getTimezoneOffset() - (sameOnMachine.getTime() - date.getTime()) / MINUTE,
  ]
}
