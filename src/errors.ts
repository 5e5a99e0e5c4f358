/** A failure whose message is a sentence for the user. The command line prints it without a stack and exits 1. */
export class UserError extends Error {
  readonly exitCode: number = 1
}

/** Bad usage or configuration. Exits 2, which tells a supervisor that a restart cannot help. */
export class UsageError extends UserError {
  override readonly exitCode = 2
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** The `code` that Node.js and SQLite put on their errors. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined
}
