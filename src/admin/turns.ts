/** The longest that a command waits for an earlier one that it has nothing to do with. */
const PATIENCE = 1000

interface Turn {
  chatId: number
  subjects: string[]
  done: Promise<void>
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
    const earlier = [...this.#open]
    const related = earlier.filter((turn) => turn.subjects.some((subject) => subjects.includes(subject)))
    const inChat = earlier.filter((turn) => turn.chatId === chatId)
    const ready = Promise.all([allDone(related), within(PATIENCE, allDone(inChat))])
    const turn: Turn = { chatId, subjects, done: ready.then(work).then(() => void this.#open.delete(turn)) }
    this.#open.add(turn)
  }

  finished(): Promise<unknown> {
    return allDone([...this.#open])
  }
}

const allDone = (turns: Turn[]) => Promise.all(turns.map(({ done }) => done))

function within(time: number, work: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, time)
    work.then(() => {
      clearTimeout(timer)
      resolve()
    })
  })
}
