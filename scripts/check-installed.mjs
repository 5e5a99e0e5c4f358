// Installs feedgate outside the checkout, from `npm pack` and from a git URL (the last commit), and runs its main job.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { checkMainJob } from './main-job.mjs'

const root = new URL('..', import.meta.url)
const scratch = mkdtempSync(join(tmpdir(), 'feedgate-installed-'))
const npm = (cwd, ...args) => execFileSync('npm', args, { cwd, stdio: ['ignore', 2, 2] })

/** Each installs in its own way, and returns the path of the command. */
const WAYS = {
  pack(folder) {
    npm(fileURLToPath(root), 'pack', '--silent', '--pack-destination', folder)
    const [tarball] = readdirSync(folder)
    npm(folder, 'install', '--global', '--prefix', folder, '--allow-scripts=better-sqlite3', `./${tarball}`)
    return join(folder, 'bin', 'feedgate')
  },
  git(folder) {
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ allowScripts: { 'better-sqlite3': true } }))
    npm(folder, 'install', `git+${root.href.replace(/\/$/, '')}`)
    return join(folder, 'node_modules', '.bin', 'feedgate')
  },
}

try {
  for (const way of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(WAYS)) {
    assert(Object.hasOwn(WAYS, way), `"${way}" is not one of: ${Object.keys(WAYS).join(', ')}`)
    const folder = join(scratch, way)
    mkdirSync(folder)
    await checkMainJob([WAYS[way](folder)])
    console.log(`Installed from ${way}: the main job runs.`)
  }
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
