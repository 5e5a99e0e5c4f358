import type { Reason } from './reason.js'

export const POST_STATES = [
  'held',
  'review',
  'sending',
  'sent',
  'withdrawn',
  'retracted',
  'filtered',
  'skipped',
  'unknown',
  'failed',
] as const

export type PostState = (typeof POST_STATES)[number]

export interface PastState {
  at: number
  state: PostState
  reason: Reason
}

/** What an admin has allowed: `approved` passes review and the model, `released` the rules and dedupe as well. */
export type Clearance = 'approved' | 'released'

/** The fields of a post that only its lifecycle changes. */
export interface PostStatus {
  state: PostState
  reason: Reason
  /** Earlier states, oldest first. */
  history: PastState[]
  /** When its hold began. */
  detectedAt: number
  /** When it got its state and reason. */
  changedAt: number
  publishAt: number
  clearance: Clearance | null
  /** Set if an admin chose `publishAt`. `hurried` also passes quiet hours, a digest and a pause. */
  timedBy: 'hurried' | 'delayed' | null
  /** Sends of its next message that met a 429 or got lost. */
  failedSends: number
  /** Checks in a row of its page that gave no clear answer. */
  failedPageChecks: number
}

/** The subscription options that the lifecycle reads. Durations are in milliseconds. */
export interface LifecycleOptions {
  hold: number
  max_age?: number
  scrolled_off: 'auto' | 'drop' | 'check-link'
  timezone: string
  digest?: string
  quiet_hours?: string
}
