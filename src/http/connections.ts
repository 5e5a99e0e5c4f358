import { Agent as HttpAgent } from 'node:http'
import { Agent as HttpsAgent } from 'node:https'
import type { Duplex } from 'node:stream'
import { createSecureContext } from 'node:tls'

/** A TLS connection holds several times the memory of a plain one. */
export const MAX_IDLE = { plain: 512, secure: 256 }

/** Resuming a session spares the check of the server's certificates. Node.js would keep 100. */
const KEPT_TLS_SESSIONS = 1000

const AGENT_OPTIONS = {
  keepAlive: true,
  timeout: 15_000,
  // By default Node.js gives up on an address after 250 ms, which is too soon for a server on another continent.
  autoSelectFamilyAttemptTimeout: 2000,
}

/** Keeps connections for reuse. Node.js bounds idle sockets only per host, and there may be ten thousand hosts. */
export class ConnectionPool {
  readonly #agents = new Map<string, HttpAgent>()
  /** Oldest first. */
  readonly #idle = { plain: new Set<Duplex>(), secure: new Set<Duplex>() }

  /** Guarded requests get their own agents, because a reused socket skips the DNS look-up in which the guard runs. */
  agent(protocol: string, guarded: boolean): HttpAgent {
    const key = guarded ? `guarded ${protocol}` : protocol
    let agent = this.#agents.get(key)
    if (!agent) {
      agent = newAgent(protocol, AGENT_OPTIONS)
      this.#agents.set(key, this.#bounded(agent, protocol === 'https:' ? 'secure' : 'plain'))
    }
    return agent
  }

  /** An agent that closes each connection after one request. */
  singleUseAgent(protocol: string): HttpAgent {
    const key = `single-use ${protocol}`
    const agent = this.#agents.get(key) ?? newAgent(protocol, { ...AGENT_OPTIONS, keepAlive: false })
    this.#agents.set(key, agent)
    return agent
  }

  close(): void {
    for (const agent of this.#agents.values()) agent.destroy()
  }

  #bounded(agent: HttpAgent, kind: keyof typeof MAX_IDLE): HttpAgent {
    const idle = this.#idle[kind]
    const keep = agent.keepSocketAlive.bind(agent)
    const reuse = agent.reuseSocket.bind(agent)
    agent.keepSocketAlive = (socket) => {
      idle.add(socket)
      for (const oldest of idle) {
        if (idle.size <= MAX_IDLE[kind]) break
        idle.delete(oldest)
        oldest.destroy()
      }
      return keep(socket)
    }
    agent.reuseSocket = (socket, request) => {
      idle.delete(socket)
      reuse(socket, request)
    }
    return agent
  }
}

function newAgent(protocol: string, options: typeof AGENT_OPTIONS): HttpAgent {
  // One TLS context for all, where Node.js would build one for each connection.
  return protocol === 'https:'
    ? new HttpsAgent({ ...options, secureContext: createSecureContext(), maxCachedSessions: KEPT_TLS_SESSIONS })
    : new HttpAgent(options)
}
