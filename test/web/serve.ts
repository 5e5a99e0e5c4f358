import { onTestFinished } from 'vitest'
import { startServer } from '../../src/web/server.js'
import { createRig } from '../support/rig.js'

/** A running rig with the HTTP server on a free port. */
export async function serveRig(config) {
  const rig = await (await createRig(config)).start()
  const { url, close } = await startServer({ host: '127.0.0.1', port: 0 }, rig.parts, rig.scheduler)
  onTestFinished(close)
  const get = (path, options) => fetch(url + path, options)
  return { rig, get, text: async (path) => (await get(path)).text() }
}
