import type { Command } from 'commander'

export function register(program: Command): void {
  program
    .command('init')
    .description('write a config file to start from')
    .option('--feed <url...>', 'a feed to publish')
    .option('--chat <chat>', 'where to post: @name, t.me/name or an id')
    .action(async (_, command: Command) => {
      const { writeStarterConfig } = await import('../config/starter.js')
      console.log(writeStarterConfig(command.optsWithGlobals()))
    })
}
