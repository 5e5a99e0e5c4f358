// Installs and builds a checkout when it needs it. Runs before anything is installed, so it imports only Node.js.
import { spawnSync } from 'node:child_process'
import { existsSync, lstatSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'

/** Makes the checkout at `root` runnable, or exits. Without `dev`, the tools are installed only for a build. */
export function setUp(root, { dev }) {
  if (needsInstall(root, { dev: dev || needsBuild(root) })) npm(root, 'Installing', 'ci --include=dev')
  if (needsBuild(root)) npm(root, 'Building', 'run --silent build -- --noEmitOnError')
}

export function needsInstall(root, { dev }) {
  // A linked folder belongs to another checkout, and `npm ci` would empty it.
  if (lstatSync(join(root, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) return false
  const isWanted = ([path, entry]) => path !== '' && !entry.optional && (dev || !(entry.dev || entry.devOptional))
  const isInstalled = ([path, { version }]) => {
    const manifest = join(root, path, 'package.json')
    return existsSync(manifest) && readJson(manifest).version === version
  }
  const locked = Object.entries(readJson(join(root, 'package-lock.json')).packages)
  return !locked.filter(isWanted).every(isInstalled) || !opensSqlite(root)
}

export function needsBuild(root) {
  const changedAt = (...path) => statSync(join(root, ...path), { throwIfNoEntry: false })?.mtimeMs ?? -Infinity
  const settings = changedAt('tsconfig.json')
  return readdirSync(join(root, 'src'), { recursive: true })
    .filter((file) => file.endsWith('.ts') && !file.endsWith('.d.ts'))
    .some((file) => changedAt('dist', file.replace(/ts$/, 'js')) < Math.max(changedAt('src', file), settings))
}

/** False after an interrupted install, or after a switch to another version of Node.js. */
function opensSqlite(root) {
  return spawnSync(process.execPath, ['-e', "require('better-sqlite3')(':memory:')"], { cwd: root }).status === 0
}

function npm(root, doing, args) {
  console.error(`${doing} feedgate...`)
  // Standard output is kept for the command's own results.
  const { status } = spawnSync(`npm ${args}`, { cwd: root, shell: true, stdio: ['ignore', 2, 2] })
  if (status === 0) return
  console.error(`feedgate: "npm ${args}" failed in ${root}; its reason is above.`)
  process.exit(1)
}

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))
