import { execSync } from 'node:child_process'
import { chmodSync, cpSync, mkdtempSync, readdirSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { lockDatabase } from '../../../src/store/sqlite/lock.js'
import { warningIfReadableByOthers } from '../../../src/store/sqlite/private-files.js'
import { Store } from '../../../src/store/store.js'

function folderUnder(umask) {
  const folder = mkdtempSync(join(tmpdir(), "feedgate's files-"))
  const before = process.umask(umask)
  onTestFinished(() => {
    process.umask(before)
    rmSync(folder, { recursive: true })
  })
  return folder
}

const modeOf = (...path) => (statSync(join(...path)).mode & 0o777).toString(8)

test.each(['000', '022', '277'])('under umask %s every file of the database is for its owner alone', (umask) => {
  const folder = folderUnder(Number.parseInt(umask, 8))
  const unlock = lockDatabase(join(folder, 'a.db'))
  const store = new Store(join(folder, 'a.db'))
  writeFileSync(join(folder, 'replaced.db'), 'an older backup')
  for (const name of ['copy.db', 'replaced.db']) store.copyTo(join(folder, name))
  const modes = readdirSync(folder).map((name) => `${name} ${modeOf(folder, name)}`)
  expect(warningIfReadableByOthers(join(folder, 'a.db'))).toBeUndefined()
  store.close()
  unlock()
  expect(modes.sort()).toEqual(
    ['a.db', 'a.db-shm', 'a.db-wal', 'a.db.lock', 'copy.db', 'replaced.db'].map((name) => `${name} 600`),
  )
})

test('a database that is created through a link is private too', () => {
  const folder = folderUnder(0o022)
  symlinkSync(join(folder, 'real.db'), join(folder, 'link.db'))
  new Store(join(folder, 'link.db')).close()
  expect(modeOf(folder, 'real.db')).toBe('600')
})

test('an old database keeps its mode and is warned of, and the command in the warning mends it', () => {
  const folder = folderUnder(0o022)
  const path = join(folder, 'old.db')
  expect(warningIfReadableByOthers(path)).toBeUndefined()
  cpSync(new URL('../../fixtures/database/format-1.db', import.meta.url), path)
  chmodSync(path, 0o644)
  const store = new Store(path)
  onTestFinished(() => store.close())
  const copy = readdirSync(folder).find((name) => name.includes('before-migration'))
  expect([modeOf(path), modeOf(folder, copy)]).toEqual(['644', '600'])

  chmodSync(join(folder, copy), 0o640)
  const [, command] = /^Other users .* Run: (.*)$/.exec(warningIfReadableByOthers(path))
  execSync(command)
  expect(readdirSync(folder).map((name) => modeOf(folder, name))).toEqual(['600', '600', '600', '600'])
  expect(warningIfReadableByOthers(path)).toBeUndefined()
})
