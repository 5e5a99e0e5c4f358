// A NOTIFY_SOCKET as systemd offers one. systemd's own tool opens it, since Node.js has no Unix datagram sockets.
import { spawn, spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { until } from './until.js'

export const hasSystemdTools = spawnSync('systemd-socket-activate', ['--version']).status === 0

const PRINT_DATAGRAMS = `
  const datagram = Buffer.alloc(4096)
  for (;;) fs.writeSync(1, JSON.stringify(datagram.toString('utf8', 0, fs.readSync(3, datagram))) + '\\n')`

/** `messages` fills with what is sent to `path`. */
export async function openNotifySocket() {
  const folder = mkdtempSync(join(tmpdir(), 'notify-'))
  const path = join(folder, 'socket')
  const args = ['--datagram', '--listen', path, process.execPath, '-e', PRINT_DATAGRAMS]
  const listener = spawn('systemd-socket-activate', args, { stdio: ['ignore', 'pipe', 'ignore'] })
  const messages = []
  createInterface(listener.stdout).on('line', (line) => {
    const message = JSON.parse(line).trim()
    if (message !== 'BARRIER=1') messages.push(message)
  })
  await until(() => existsSync(path))
  return {
    path,
    messages,
    close() {
      listener.kill()
      rmSync(folder, { recursive: true })
    },
  }
}
