/** Which feed goes to which chat. */
export interface Route {
  url: string
  name: string | null
  /** An @name or a decimal id. */
  chat: string
  topic: number | null
}

/** `new` awaits its first poll, `resuming` the first after a short stop, and `moved` the first at another address. */
export type Phase = 'new' | 'resuming' | 'moved' | 'live'

export const routeKey = ({ url, chat, topic }: Route): string => `${chat} ${topic ?? ''} ${url}`
