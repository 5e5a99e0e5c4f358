import type { Command } from 'commander'
import { wholeNumber } from './output.js'

export function register(program: Command): void {
  program
    .command('preview')
    .description('show the posts that a feed would make under the current settings')
    .argument('<source>', "a feed's name, a URL or a file")
    .option('--template <template>', 'try this preset or Liquid template instead')
    .option('--limit <count>', 'only the first so many items', wholeNumber)
    .option('--html', 'show the HTML that Telegram is sent')
    .action(async (source: string, flags, command) => {
      const { printPreview } = await import('./preview-print.js')
      await printPreview(source, flags, command)
    })
}
