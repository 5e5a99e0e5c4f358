export const MOST_EDITS = 10
export const PROMPT_EDITS = 7
const STILL_FOR = 3_600_000

/** The last edits wait until the story has stopped changing, so that the limit is not used up before its final wording. */
export const editDelay = (edits: number): number => (edits >= PROMPT_EDITS && edits < MOST_EDITS ? STILL_FOR : 0)
