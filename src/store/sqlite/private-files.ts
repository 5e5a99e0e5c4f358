import { closeSync, existsSync, fchmodSync, fstatSync, openSync, readdirSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

const OWNER_ONLY = 0o600
const READABLE_BY_OTHERS = 0o044

/**
 * Creates an empty file that only its owner can read. SQLite would make it readable by all, but keeps the mode of a
 * file that it finds, and gives that mode to the write-ahead log and the shared memory.
 */
export function createPrivateFile(path: string): void {
  // Closing a file drops every lock that this process has on it, so one that exists must not be opened.
  if (existsSync(path)) return
  const file = openSync(path, 'a', OWNER_ONLY)
  try {
    // A umask can also take away the owner's own rights.
    if ((fstatSync(file).mode & OWNER_ONLY) !== OWNER_ONLY) fchmodSync(file, OWNER_ONLY)
  } finally {
    closeSync(file)
  }
}

/** A sentence with the remedy if other users can read the database, its log or a copy made before a migration. */
export function warningIfReadableByOthers(database: string): string | undefined {
  if (process.platform === 'win32' || !existsSync(database)) return undefined
  // SQLite keeps its log beside the file that a link leads to.
  const real = realpathSync(database)
  const readable = [real, `${real}-wal`, `${real}-shm`, ...migrationCopiesOf(database)].filter(
    (path) => (statSync(path, { throwIfNoEntry: false })?.mode ?? 0) & READABLE_BY_OTHERS,
  )
  if (readable.length === 0) return undefined
  const remedy = `chmod 600 ${readable.map(quotedForShell).join(' ')}`
  return `Other users of this machine can read it, and it holds the passwords and keys of feeds. Run: ${remedy}`
}

function migrationCopiesOf(database: string): string[] {
  const folder = dirname(database)
  const isCopy = (name: string) => name.startsWith(`${basename(database)}.before-migration-`)
  try {
    return readdirSync(folder)
      .filter(isCopy)
      .map((name) => join(folder, name))
  } catch {
    // A folder can be usable without being listable.
    return []
  }
}

const quotedForShell = (path: string) => (/^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`)
