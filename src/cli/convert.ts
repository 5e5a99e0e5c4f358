import { type Command, InvalidArgumentError, Option } from 'commander'
import { readDate } from '../feed/date/date.js'
import { FEED_FORMATS } from '../feed/write/requirements.js'
import type { FeedFormat, WriteOptions } from '../feed/write/write.js'
import { displayUrl } from '../text/links.js'

import { type SourceFlags, webAddress, withLoader, withSourceFlags } from './source-flags.js'

type Flags = SourceFlags & WriteOptions & { to: FeedFormat }

export function register(program: Command): void {
  const command = program
    .command('convert')
    .description('write a feed or a scraped page to standard output in another format')
    .argument('<source>', 'a URL, a file, or - for standard input')
    .addOption(new Option('--to <format>', 'the format to write').choices(FEED_FORMATS).makeOptionMandatory())
    .option('--pretty', 'indent the output')
    .option('--no-validate', 'write even if the source lacks something that the format requires')
    .option('--title <text>', "replace the feed's title", text)
    .option('--link <url>', "replace the address of the feed's site", webAddress)
    .option('--description <text>', "replace the feed's description", text)
    .option('--self <url>', 'the address at which the output will be served', webAddress)
    .option('--author <name>', 'the author, if the feed names none', text)
    .option('--date <date>', 'the date of items that have none, or "now"', date)
    .option('--item-title <text>', 'the title of items that have none', text)
    .option('--item-link <url>', 'the link of items that have none', webAddress)
    .action((source: string, _: unknown, self: Command) => convert(source, self.optsWithGlobals()))
  withSourceFlags(command)
}

function text(value: string): string {
  if (!value.trim()) throw new InvalidArgumentError('It is empty.')
  return value.trim()
}

function date(value: string): string {
  const instant = value === 'now' ? new Date().toISOString() : readDate(value)
  if (!instant)
    throw new InvalidArgumentError('It must be a date such as 2025-01-31 or 2025-01-31T09:30:00Z, or "now".')
  return instant
}

async function convert(source: string, flags: Flags): Promise<void> {
  const [document, { writeFeed }] = await Promise.all([
    withLoader(flags, (load) => load(source)),
    import('../feed/write/write.js'),
  ])
  process.stdout.write(writeFeed(document, flags.to, flags))
  if (document.partial) {
    // The output would look complete, so a reader of it would take the missing items for retracted.
    console.error(`feedgate: ${displayUrl(source)} is cut off. Only its complete items were written.`)
    process.exitCode = 1
  }
}
