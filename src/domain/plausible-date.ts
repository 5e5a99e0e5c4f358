/** Earlier dates are a zero time stamp, or a year of another calendar. */
export const EARLIEST_DATE = Date.UTC(1990, 0)
/** Allows for a wrong time zone, and for a story that is dated tomorrow. */
const AHEAD = 2 * 86_400_000

/** The date, if it can tell when something was published. */
export function plausibleDate(date: number | null, now: number): number | null {
  return date !== null && date >= EARLIEST_DATE && date <= now + AHEAD ? date : null
}
