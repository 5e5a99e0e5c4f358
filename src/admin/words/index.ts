import type { BotSettings } from '../bot-settings.js'
import { ENGLISH, type Words } from './en.js'
import { RUSSIAN } from './ru.js'

export const wordsIn = (language: BotSettings['language']): Words => (language === 'ru' ? RUSSIAN : ENGLISH)
