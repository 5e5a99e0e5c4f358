import { existsSync, mkdirSync, realpathSync } from 'node:fs'
import { dirname } from 'node:path'
import Database from 'better-sqlite3'
import { codeOf, UserError } from '../../errors.js'
import { explainStorageError } from './database.js'
import { createPrivateFile } from './private-files.js'

/**
 * Keeps a second service off the database, and returns the function that lets go. The lock is the kernel's, held
 * through SQLite on an empty file, so it ends with its process and means the same inside a container.
 */
export function lockDatabase(path: string): () => void {
  try {
    mkdirSync(dirname(path), { recursive: true })
    const lockPath = `${existsSync(path) ? realpathSync(path) : path}.lock`
    createPrivateFile(lockPath)
    const lock = new Database(lockPath, { timeout: 500 })
    lock.pragma('journal_mode = MEMORY')
    lock.exec('begin exclusive')
    return () => lock.close()
  } catch (error) {
    if (codeOf(error) !== 'SQLITE_BUSY') throw explainStorageError(error, path)
    throw new UserError(`Another feedgate is already running on ${path}. Stop it first, or use another database.`)
  }
}
