export type Language = 'en' | 'ru'

/** A subscription's options that decide how its posts look. */
export interface Look {
  /** A preset's name, or Liquid. */
  template: string
  media: boolean
  too_long: 'truncate' | 'split' | 'telegraph'
  hashtags: boolean
  buttons: ('read' | 'comments')[]
  timezone: string
  language: Language
}
