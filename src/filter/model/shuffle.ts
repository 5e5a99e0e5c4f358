/** Returns a function that shuffles in place, the same way on every run. */
export function seededShuffle(seed = 1): <T>(items: T[]) => T[] {
  let state = seed
  return <T>(items: T[]) => {
    for (let last = items.length - 1; last > 0; last--) {
      state = (Math.imul(state, 1664525) + 1013904223) >>> 0
      const other = Math.floor((state / 2 ** 32) * (last + 1))
      const moved = items[last] as T
      items[last] = items[other] as T
      items[other] = moved
    }
    return items
  }
}
