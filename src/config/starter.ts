import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { stringify } from 'smol-toml'
import { codeOf, UsageError, UserError } from '../errors.js'
import { parseChat } from './chat.js'
import { readVariable } from './environment.js'
import { FEED_ADDRESS_REMEDY, feedAddress } from './feeds.js'
import { causeOf } from './file.js'
import { type ConfigFlags, configPath } from './load.js'
import { OPTIONS } from './options.js'

/** Writes a first config, and returns what to tell the user. */
export function writeStarterConfig(flags: Pick<ConfigFlags, 'config' | 'feed' | 'chat'>): string {
  const chat = flags.chat === undefined ? undefined : parseChat(flags.chat)
  const urls = (flags.feed ?? []).map((typed) => {
    const url = typed.trim() && feedAddress(typed.trim(), resolve())
    if (!url) throw new UsageError(`--feed: ${FEED_ADDRESS_REMEDY}`)
    return url
  })
  const { path } = configPath(flags)
  writeNew(path, starterText([...new Set(urls)], chat))

  const command = (name: string) => `feedgate ${name}${flags.config ? ` --config ${shellWord(flags.config)}` : ''}`
  const steps = [
    !readVariable(process.env, 'FEEDGATE_TELEGRAM_TOKEN') &&
      'Create a bot with @BotFather and put its token under [telegram], or in FEEDGATE_TELEGRAM_TOKEN.',
    !chat && 'Set chat under [defaults] to your channel.',
    `Make the bot an administrator of ${chat ?? 'that channel'}, with the right to post.`,
    urls.length === 0 && 'Add a [[feeds]] entry for each feed.',
    `Verify the set-up: ${command('check')}`,
    `Start: ${command('run')}`,
  ].filter(Boolean)
  return [`Wrote ${path}. Next:`, ...steps.map((step, index) => `  ${index + 1}. ${step}`)].join('\n')
}

function shellWord(word: string): string {
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`
}

function writeNew(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true })
    // Only the owner may read it, because the token goes here.
    writeFileSync(path, text, { flag: 'wx', mode: 0o600 })
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw new UserError(`Cannot write ${path}: ${causeOf(error)}.`)
    const { path: existing = path } = error as NodeJS.ErrnoException
    throw new UsageError(`${existing} already exists and was left as it is. Name another file with --config.`)
  }
}

function starterText(urls: string[], chat: string | undefined): string {
  const feeds = urls.length > 0 ? stringify({ feeds: urls.map((url) => ({ url })) }) : null
  return `# Every setting is shown in feedgate's config.example.toml.

[telegram]
# From @BotFather. FEEDGATE_TELEGRAM_TOKEN can hold it instead.
token = ""
# The user ids that may command the bot and get its alerts.
admins = []

[defaults]
${chat ? `chat = "${chat}"` : '# chat = "@my_channel"'}
# A new story waits this long, and is posted only if the feed still has it.
hold = "${OPTIONS.hold.default}"
# How many of the stories already in a feed to post at the start.
backlog = ${OPTIONS.backlog.default}
# "link", "summary", "full" or a Liquid template.
template = "${OPTIONS.template.default}"

${feeds?.trim() ?? '# [[feeds]]\n# url = "https://news.example/rss"'}
`
}
