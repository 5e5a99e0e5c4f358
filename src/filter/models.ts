import type { Config } from '../config/load.js'
import type { Subscription } from '../subscription/subscription.js'
import { loadModel, type Model } from './model/model.js'

/** Reads every model file that a config names. A missing or damaged one is a UsageError. */
export function loadModelFiles(config: Pick<Config, 'defaults' | 'feeds'>): Map<string, Model> {
  const named = new Set([config.defaults, ...config.feeds.map(({ options }) => options)].map(({ model }) => model))
  const paths = [...named].filter((path): path is string => typeof path === 'string' && path !== 'auto')
  return new Map(paths.map((path) => [path, loadModel(path)]))
}

/** The model that judges each subscription's items. */
export class Models {
  files = new Map<string, Model>()

  of({ options }: Pick<Subscription, 'chat' | 'options'>): Model | null {
    if (options.model === undefined || options.model === 'auto') return null
    const model = this.files.get(options.model)
    if (!model) throw new Error(`the model ${options.model} is not loaded`)
    return model
  }
}
