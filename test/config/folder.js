import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { loadConfig } from '../../src/config/load.js'

/** A folder that lasts for one test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'feedgate-config-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

export function loadText(content, { flags = {}, env = {} } = {}) {
  const config = join(scratchFolder(), 'config.toml')
  writeFileSync(config, content)
  return loadConfig({ config, ...flags }, env)
}

/** The message of the exit-2 error that a config is refused with. */
export function refusalOf(content, options) {
  try {
    loadText(content, options)
  } catch (error) {
    if (error.exitCode !== 2) throw error
    return error.message.replace(/\S*config\.toml/g, 'config.toml')
  }
  throw new Error('the config was accepted')
}
