/** Cuts a list into runs whose weights add up to about `limit`. */
export function batches<T>(list: T[], weightOf: (member: T) => number, limit: number): T[][] {
  const runs: T[][] = []
  let weight = limit
  for (const member of list) {
    if (weight >= limit) {
      runs.push([])
      weight = 0
    }
    runs.at(-1)?.push(member)
    weight += weightOf(member)
  }
  return runs
}
