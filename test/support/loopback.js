import { once } from 'node:events'
import { createServer } from 'node:http'
import { until } from './until.js'

/** An HTTP server on a free loopback port that can go offline (connection refused) and come back on that port. */
export async function serveLoopback(handler) {
  const server = createServer({ keepAliveTimeout: 600_000 }, handler)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()
  const listenAgain = () =>
    once(server.listen(port, '127.0.0.1'), 'listening').then(
      () => true,
      // An outgoing connection of another test may hold the port for a moment.
      (error) => (error.code === 'EADDRINUSE' ? false : Promise.reject(error)),
    )
  return {
    url: `http://127.0.0.1:${port}`,
    goOnline: () => until(listenAgain),
    async goOffline() {
      if (!server.listening) return
      const closed = once(server.close(), 'close')
      server.closeAllConnections()
      await closed
    },
  }
}
