import { describe, expect, onTestFinished, test } from 'vitest'
import { notifier } from '../../src/service/systemd.js'
import { hasSystemdTools, openNotifySocket } from '../support/notify-socket.js'
import { until } from '../support/until.js'

async function listen(env, now) {
  const socket = await openNotifySocket()
  onTestFinished(socket.close)
  const systemd = notifier({ PATH: process.env.PATH, NOTIFY_SOCKET: socket.path, ...env }, undefined, now)
  async function stop() {
    systemd.stopping()
    await until(() => socket.messages.includes('STOPPING=1'))
    return socket.messages
  }
  return { systemd, stop }
}

describe.skipIf(!hasSystemdTools)('on a notification socket', () => {
  test('states arrive in the order they were reported', async () => {
    const { systemd, stop } = await listen()
    systemd.ready()
    systemd.reloading()
    systemd.ready()
    const reloading = expect.stringMatching(/^RELOADING=1\nMONOTONIC_USEC=\d+$/)
    expect(await stop()).toEqual(['READY=1', reloading, 'READY=1', 'STOPPING=1'])
  })

  test('the watchdog is fed at most four times a period', async () => {
    let time = 0
    const { systemd, stop } = await listen({ WATCHDOG_USEC: '60000000', WATCHDOG_PID: `${process.pid}` }, () => time)
    for (; time < 60_000; time += 100) systemd.alive()
    expect(await stop()).toEqual([...Array(4).fill('WATCHDOG=1'), 'STOPPING=1'])
  })

  test.each([
    ['is off', {}],
    ['watches another process', { WATCHDOG_USEC: '1000', WATCHDOG_PID: `${process.pid + 1}` }],
  ])('a watchdog that %s is not fed', async (_, env) => {
    const { systemd, stop } = await listen(env)
    systemd.alive()
    expect(await stop()).toEqual(['STOPPING=1'])
  })
})

test('a missing systemd-notify is a warning under systemd, and unnoticed elsewhere', async () => {
  const warnings = { under: [], elsewhere: [] }
  const PATH = import.meta.dirname
  notifier({ PATH }, (message) => warnings.elsewhere.push(message)).ready()
  notifier({ PATH, NOTIFY_SOCKET: `${PATH}/no-socket` }, (message) => warnings.under.push(message)).ready()
  await until(() => warnings.under.length > 0)
  expect(warnings).toEqual({ under: ['Could not notify systemd: spawn systemd-notify ENOENT'], elsewhere: [] })
})
