import { existsSync, realpathSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Command } from 'commander'
import { messageOf, UsageError, UserError } from '../errors.js'

export function register(program: Command): void {
  program
    .command('backup')
    .description('write a consistent copy of the database, also while the service runs')
    .argument('<file>', 'where to write it')
    .option('--force', 'replace the file if it exists')
    .action(async (file: string, { force }: { force?: boolean }, command) => {
      const [{ withStore }, { holdsData }] = await Promise.all([
        import('./stored.js'),
        import('../store/sqlite/database.js'),
      ])
      await withStore(command, (store, { database }) => {
        if (!holdsData(database)) throw new UserError(`There is no database at ${database} yet.`)
        if (['', '-wal', '-shm', '.lock'].some((suffix) => isSameFile(file, database + suffix))) {
          throw new UsageError(`${file} is the database itself. Name another file.`)
        }
        if (!force && existsSync(file)) throw new UsageError(`${file} exists. Name another file, or pass --force.`)
        try {
          store.copyTo(resolve(file))
        } catch (error) {
          throw new UserError(`The backup ${file} could not be written: ${messageOf(error)}`)
        }
      })
      console.log(`Wrote ${file}`)
    })
}

function isSameFile(a: string, b: string): boolean {
  return existsSync(a) && existsSync(b) && realpathSync(a) === realpathSync(b)
}
