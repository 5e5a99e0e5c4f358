import type { Command } from 'commander'
import { UserError } from '../errors.js'
import { isRunning } from '../service/status.js'

export function register(program: Command): void {
  program
    .command('health')
    .description('exit 0 if the service on this database is running and making progress')
    .action(async (_options, command) => {
      const { withStore } = await import('./stored.js')
      const running = await withStore(command, (store) => isRunning(store, Date.now()))
      if (!running) throw new UserError('The service is not running, or has made no progress for a minute.')
      console.log('ok')
    })
}
