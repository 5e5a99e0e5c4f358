import { fileURLToPath } from 'node:url'
import { setUp } from './set-up.mjs'

setUp(fileURLToPath(new URL('..', import.meta.url)), { dev: true })
