#!/usr/bin/env node
import { Command, CommanderError } from 'commander'
import { UserError } from '../errors.js'
import { VERSION } from '../package.js'
import { register as registerInit } from './init.js'
import { register as model } from './model.js'

const program = new Command('feedgate')
  .description('Publishes feeds to Telegram channels: holds each story, re-checks it at the source, posts it once.')
  .version(VERSION)
  .option('-c, --config <path>', 'the config file (default: $FEEDGATE_CONFIG, else ./config.toml)')
  .configureHelp({ showGlobalOptions: true })
  .exitOverride()

model(program)
registerInit(program)

try {
  await program.parseAsync()
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2
  else if (error instanceof UserError) {
    console.error(`feedgate: ${error.message}`)
    process.exitCode = error.exitCode
  } else throw error
}
