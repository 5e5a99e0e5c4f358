import { setTimeout as sleep } from 'node:timers/promises'
import { Refusal } from './refusal.js'

const later = (ms) => sleep(ms, undefined, { ref: false })

/**
 * Ways for a call to go wrong. A fault gets the call's `act` (carry it out; resolves to the answer), `reply`
 * (send an answer or a Refusal) and the raw `response`, so a test can also write its own.
 */
export const faults = {
  refuse:
    (code, description, parameters) =>
    ({ reply }) =>
      reply(new Refusal(code, description, parameters)),
  flood: (seconds) => faults.refuse(429, `Too Many Requests: retry after ${seconds}`, { retry_after: seconds }),
  /** A 500, after the call took effect if `landed`. */
  serverError:
    ({ landed = false } = {}) =>
    async ({ act, reply }) => {
      if (landed) await act()
      reply(new Refusal(500, 'Internal Server Error: restart'))
    },
  /** The server cannot look up the messages to delete. deleteMessage says so; deleteMessages answers true. */
  failedLookUp: (seconds) => (exchange) =>
    exchange.call.method === 'deleteMessages' ? exchange.reply(true) : faults.flood(seconds)(exchange),
  /** A proxy's HTML error page. */
  badGateway:
    ({ landed = false } = {}) =>
    async ({ act, response }) => {
      if (landed) await act()
      response.writeHead(502, { 'content-type': 'text/html' }).end('<html><h1>502 Bad Gateway</h1></html>')
    },
  /** The call takes effect; the connection is cut before the answer. */
  dropReply:
    () =>
    async ({ act, response }) => {
      await act()
      response.destroy()
    },
  /** The connection is cut and nothing happens. */
  dropRequest:
    () =>
    ({ response }) =>
      response.destroy(),
  /** The connection is cut, and the call takes effect `ms` later. */
  landLate:
    (ms) =>
    async ({ act, response }) => {
      response.destroy()
      await later(ms)
      await act()
    },
  /** The call takes effect after `ms`, even if the caller has gone, and is answered. */
  delay:
    (ms) =>
    async ({ act, reply }) => {
      await later(ms)
      reply(await act())
    },
  /** No answer ever comes. */
  hang:
    ({ landed = false } = {}) =>
    async ({ act }) => {
      if (landed) await act()
    },
}
