import { hash } from 'node:crypto'

/** Seeded draws. Each `stream` is independent, so that one's pace does not change another's numbers. */
export function seeded(seed, stream) {
  let draws = 0
  const next = () => hash('sha256', `${seed} ${stream} ${draws++}`, 'buffer').readUInt32BE() / 2 ** 32
  return {
    between: (least, most) => least + next() * (most - least),
    /** Both ends included. */
    whole: (least, most) => least + Math.floor(next() * (most - least + 1)),
    chance: (share) => next() < share,
    pick: (list) => list[Math.floor(next() * list.length)],
    /** A key of `shares` with the probability that it names, or undefined with what remains. */
    among(shares) {
      let rest = next()
      return Object.keys(shares).find((key) => {
        rest -= shares[key]
        return rest < 0
      })
    },
  }
}
