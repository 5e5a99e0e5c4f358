import type { Config } from '../config/load.js'
import { loadModel, type Model } from '../filter/model/model.js'
import type { Subscription } from '../subscription/subscription.js'
import type { AutoModels } from './auto-models.js'

/** Reads every model file that a config names. A missing or damaged one is a UsageError. */
export function loadModelFiles(config: Pick<Config, 'defaults' | 'feeds'>): Map<string, Model> {
  const named = new Set([config.defaults, ...config.feeds.map(({ options }) => options)].map(({ model }) => model))
  const paths = [...named].filter((path): path is string => typeof path === 'string' && path !== 'auto')
  return new Map(paths.map((path) => [path, loadModel(path)]))
}

/** The model that judges each subscription's items. */
export class Models {
  files = new Map<string, Model>()

  constructor(readonly auto: AutoModels) {}

  of({ chat, options }: Pick<Subscription, 'chat' | 'options'>): Model | null {
    if (options.model === undefined) return null
    if (options.model === 'auto') return this.auto.of(chat)?.model ?? null
    const model = this.files.get(options.model)
    if (!model) throw new Error(`the model ${options.model} is not loaded`)
    return model
  }
}
