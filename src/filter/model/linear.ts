import { crc32 } from 'node:zlib'
import { UsageError } from '../../errors.js'
import { sigmoid } from './calibration.js'
import { heaviestWords, weighWords } from './explain.js'
import { countFeatures, searchIn, visitWording, weighByRarity } from './features.js'
import { type Fields, type Model, modelJson, numberField } from './file.js'
import { readableText, type Token, tokenize } from './tokens.js'

export interface LinearWeights {
  /** Ascending feature ids. The two other arrays are in the same order. */
  ids: Uint32Array
  rarities: Float32Array
  weights: Float32Array
  bias: number
  /** The rarity of a feature that the model does not hold. */
  unknownRarity: number
}

type SearchableWeights = LinearWeights & { rowOf(id: number): number }

/** Training shifts its best cut-off to this score, so a user's stricter threshold means the same after retraining. */
export const TRAINED_THRESHOLD = 0.5
/** The most that a text in an unfamiliar script can score: unsure, but not filtered. */
const UNFAMILIAR_SCORE = 0.4
const MIN_FAMILIAR_SHARE = 0.25
/** A feature is stored as its id, rarity and weight: a 32-bit integer and two 32-bit floats, little-endian. */
const FEATURE_BYTES = 12

export function linearJson({ ids, rarities, weights, bias, unknownRarity }: LinearWeights, training: Fields): string {
  const packed = Buffer.alloc(ids.length * FEATURE_BYTES)
  ids.forEach((id, index) => {
    packed.writeUInt32LE(id, index * FEATURE_BYTES)
    packed.writeFloatLE(rarities[index] ?? 0, index * FEATURE_BYTES + 4)
    packed.writeFloatLE(weights[index] ?? 0, index * FEATURE_BYTES + 8)
  })
  const features = packed.toString('base64')
  return modelJson('linear', TRAINED_THRESHOLD, { training, bias, unknownRarity, checksum: crc32(packed), features })
}

/**
 * Shifts a trained model's scores so that `score` becomes its threshold. Raising the threshold instead would leave no
 * room above it for sure scores, and a `model_threshold` that was meant to be stricter could be milder.
 */
export function withCutAt(fields: Fields, score: number): Fields {
  return { ...fields, bias: numberField(fields, 'bias') - Math.log(score / (1 - score)) }
}

export function linearModel(fields: Fields, threshold: number): Model {
  const model = unpack(fields)
  return {
    threshold,
    score(text) {
      const tokens = tokenize(readableText(text))
      if (tokens.length === 0) return 0
      const score = sigmoid(contributions(model, tokens).logOdds)
      return score > UNFAMILIAR_SCORE && isUnfamiliar(model, tokens) ? UNFAMILIAR_SCORE : score
    },
    explain(text) {
      const readable = readableText(text)
      const tokens = tokenize(readable)
      return heaviestWords(weighWords(readable, tokens, tokenWeights(model, tokens)))
    },
  }
}

function unpack(fields: Fields): SearchableWeights {
  const packed = Buffer.from(typeof fields.features === 'string' ? fields.features : '', 'base64')
  if (packed.length === 0 || packed.length % FEATURE_BYTES !== 0 || crc32(packed) !== fields.checksum) {
    throw new UsageError('its weights are damaged; copy it again, or train the model again')
  }
  const count = packed.length / FEATURE_BYTES
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length)
  const [ids, rarities, weights] = [new Uint32Array(count), new Float32Array(count), new Float32Array(count)]
  for (let index = 0; index < count; index++) {
    ids[index] = view.getUint32(index * FEATURE_BYTES, true)
    rarities[index] = view.getFloat32(index * FEATURE_BYTES + 4, true)
    weights[index] = view.getFloat32(index * FEATURE_BYTES + 8, true)
  }
  const unknownRarity = numberField(fields, 'unknownRarity')
  if (unknownRarity <= 0) throw new UsageError('"unknownRarity" must be above 0')
  return { ids, rarities, weights, bias: numberField(fields, 'bias'), unknownRarity, rowOf: searchIn(ids) }
}

/** What each feature of a text adds to the log-odds of its score. */
function contributions(model: SearchableWeights, tokens: Token[]) {
  const vector = countFeatures(tokens)
  const { ids, values } = vector
  const counts = values.slice()
  const rarities = new Float32Array(ids.length).fill(model.unknownRarity)
  const amounts = new Float32Array(ids.length)
  for (let position = 0; position < ids.length; position++) {
    const row = model.rowOf(ids[position] ?? 0)
    if (row < 0) continue
    rarities[position] = model.rarities[row] ?? 0
    amounts[position] = model.weights[row] ?? 0
  }
  weighByRarity(vector, rarities)
  let logOdds = model.bias
  for (let position = 0; position < ids.length; position++) {
    const amount = (amounts[position] ?? 0) * (values[position] ?? 0)
    amounts[position] = amount
    logOdds += amount
  }
  return { ids, counts, amounts, logOdds }
}

/** Whether most words are wholly unknown to the model. The score would then depend only on the bias and punctuation. */
function isUnfamiliar(model: SearchableWeights, tokens: Token[]): boolean {
  const known = new Uint8Array(tokens.length)
  visitWording(tokens, (id, first, last) => {
    if (first === last && !known[first] && model.rowOf(id) >= 0) known[first] = 1
  })
  const words = tokens.flatMap(({ folded }, index) => (/\p{L}/u.test(folded) ? [known[index]] : []))
  return words.filter(Boolean).length < MIN_FAMILIAR_SHARE * words.length
}

/** Shares each feature's contribution among the tokens that it covers. */
function tokenWeights(model: SearchableWeights, tokens: Token[]): Float64Array {
  const { ids, counts, amounts } = contributions(model, tokens)
  const positionOf = searchIn(ids)
  const weights = new Float64Array(tokens.length)
  visitWording(tokens, (id, first, last) => {
    const position = positionOf(id)
    const share = (amounts[position] ?? 0) / (counts[position] ?? 1) / (last - first + 1)
    for (let index = first; index <= last; index++) weights[index] = (weights[index] ?? 0) + share
  })
  return weights
}
