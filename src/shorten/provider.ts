import type { JsonObject } from '../http/json.js'

export interface ShortenerSettings {
  provider: 'bitly' | 'shlink' | 'yourls' | 'kutt' | 'isgd'
  token?: string
  base_url?: string
  domain?: string
}

/** A POST if it has `json` or `form`, else a GET. */
export interface ApiRequest {
  path: string
  headers?: Record<string, string>
  json?: JsonObject
  form?: Record<string, string>
}

export interface ApiResponse {
  status: number
  body: JsonObject
}

/** What a provider's answer means. Fields of type `unknown` are the server's, and are checked before use. */
export interface ParsedResponse {
  link?: unknown
  /** The server's words for what went wrong. */
  error?: unknown
  /** Set if a limit was reached: the milliseconds to wait, unless the server sends Retry-After. */
  pauseFor?: number
}

/** One shortener's API, free of I/O. */
export interface Provider {
  name: string
  /** Absent for one that users host themselves. */
  defaultBaseUrl?: string
  /** Where a user finds the key. Absent if none is needed. */
  tokenFrom?: string
  longestLink?: number
  shorten(link: string, settings: ShortenerSettings): ApiRequest
  read(response: ApiResponse): ParsedResponse
  /** A request that verifies the address and the key without creating a link. */
  probe(settings: ShortenerSettings): ApiRequest
  passesProbe(response: ApiResponse): boolean
}

export const MINUTE = 60_000
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR
