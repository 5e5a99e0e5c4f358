/** A command that takes longer than this lets later ones pass. */
const PATIENCE = 500

interface Turn {
  chatId: number
  subjects: string[]
  done: Promise<void>
  /** Resolves when it is done, or has turned out to be slow. */
  passable: Promise<void>
}

/** Runs a chat's commands in order, and lets a slow one be overtaken by all that are not about the same address. */
export class Turns {
  readonly #open = new Set<Turn>()

  get busy(): boolean {
    return this.#open.size > 0
  }

  has(chatId: number): boolean {
    return [...this.#open].some((turn) => turn.chatId === chatId)
  }

  /** `work` must not reject. */
  take(chatId: number, subjects: string[], work: () => Promise<void>): void {
    const earlier = [...this.#open].map((turn) => {
      if (turn.subjects.some((subject) => subjects.includes(subject))) return turn.done
      return turn.chatId === chatId ? turn.passable : undefined
    })
    const done = Promise.all(earlier)
      .then(work)
      .then(() => void this.#open.delete(turn))
    const turn: Turn = { chatId, subjects, done, passable: within(PATIENCE, done) }
    this.#open.add(turn)
  }

  finished(): Promise<unknown> {
    return Promise.all([...this.#open].map(({ done }) => done))
  }
}

function within(time: number, work: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, time)
    work.then(() => {
      clearTimeout(timer)
      resolve()
    })
  })
}
