import { PRECISE_ENOUGH } from '../../filter/auto-training.js'
import { writeLabels } from '../../filter/model/labels.js'
import type { Subscription } from '../../subscription/subscription.js'
import type { Desk, Talk } from '../context.js'
import { bold, lines, paragraphs } from '../html.js'
import { button, CommandError, inRows, type Screen } from '../screens/screen.js'
import { ago } from '../screens/times.js'
import { inBatches } from '../view/batches.js'
import { chatLabel, splitChat } from './arguments/destination.js'
import { subscriptionsIn } from './arguments/subscriptions.js'

const MOST_CHATS = 60

const percent = (share: number) => `${Math.floor(100 * share + 1e-9)}%`

function knownChats({ store, subscriptions, chats }: Desk): string[] {
  const names = [...store.labels.chats(), ...subscriptions.all().map(({ chat }) => chat)]
  return [...new Set(names.map((name) => chats.canonical(name)))]
}

/** Acts on the chat that is named or is the only one, and else asks which. */
function forChat(action: 'show' | 'export') {
  return async (desk: Desk, talk: Talk, typed: string): Promise<void> => {
    const { named, rest } = splitChat(desk, talk, typed)
    if (rest !== '') throw new CommandError(desk.words.usage.model)
    const chats = named ? [desk.chats.canonical(named.chat)] : knownChats(desk)
    const [first, second] = chats
    if (first === undefined) throw new CommandError(desk.words.noSubscriptions)
    if (second === undefined)
      return action === 'show' ? talk.show(modelScreen(desk, first)) : exportLabels(desk, talk, first)
    const buttons = chats.slice(0, MOST_CHATS).map((chat) => button(chatLabel(desk, { chat }), 'model', action, chat))
    return talk.show({ text: desk.words.whichChat, buttons: inRows(buttons, 2) })
  }
}

export const modelCommand = forChat('show')
export const labelsCommand = forChat('export')

export async function modelButton(desk: Desk, talk: Talk, [action, name = '']: string[]): Promise<void> {
  const { subscriptions, chats, words } = desk
  const chat = chats.canonical(name)
  if (!knownChats(desk).includes(chat)) throw new CommandError(words.staleButton)
  if (action === 'export') return exportLabels(desk, talk, chat)
  if (action === 'on' || action === 'off') {
    const changing = subscriptionsIn(desk, chat).filter(
      ({ options }) => options.model === (action === 'on' ? undefined : 'auto'),
    )
    await inBatches(desk, changing, ({ id }) => {
      if (subscriptions.get(id)) subscriptions.override(id, 'model', action === 'on' ? 'auto' : false)
    })
  }
  await talk.show(modelScreen(desk, chat))
}

async function exportLabels(desk: Desk, talk: Talk, chat: string): Promise<void> {
  const { learner, client, words } = desk
  const examples = learner.examples(chat)
  if (examples.length === 0) throw new CommandError(words.noLabels)
  const caption = words.labelsExported(chatLabel(desk, { chat }), examples.length)
  await client.sendFile(talk.target, 'labels.jsonl', writeLabels(examples), caption)
}

function thresholdsInUse(subscriptions: Subscription[], own: number): number[] {
  const used = subscriptions.map(({ options }) => options.model_threshold ?? own)
  return used.length > 0 ? [...new Set(used)].sort((a, b) => a - b) : [own]
}

function modelScreen(desk: Desk, chat: string): Screen {
  const { learner, models, words } = desk
  const { wanted, unwanted } = learner.tally(chat)
  const trained = models.auto.of(chat)
  const all = subscriptionsIn(desk, chat)
  const onAuto = all.filter(({ options }) => options.model === 'auto')
  const auto = onAuto.length
  const without = all.filter(({ options }) => options.model === undefined).length
  const { labelsOfEach, precision, wantedLost } = PRECISE_ENOUGH
  const state = trained?.active ? (auto > 0 ? 'active' : 'ready') : 'learning'
  const lacking = (have: number) => Math.max(0, labelsOfEach - have)
  const needs =
    lacking(wanted) + lacking(unwanted) > 0
      ? words.needsLabels(lacking(wanted), lacking(unwanted))
      : words.needsPrecision(percent(precision), percent(wantedLost))
  const text = paragraphs(
    lines(bold(words.modelOf(chatLabel(desk, { chat }))), words.modelStates[state]),
    lines(
      words.labelCounts(wanted, unwanted),
      trained && words.quality(percent(trained.precision), percent(trained.recall)),
      trained?.model && words.threshold(thresholdsInUse(onAuto, trained.model.threshold).join(' / ')),
      trained && words.trained(trained.labels, ago(desk, trained.trainedAt)),
      words.modelUse(auto, all.length, all.length - auto - without),
    ),
    state === 'learning' && lines(needs, words.howToLabel),
  )
  const switches = [
    without > 0 && button(words.buttons.modelOn, 'model', 'on', chat),
    auto > 0 && button(words.buttons.modelOff, 'model', 'off', chat),
  ]
  const more = [
    button(words.buttons.filtered, 'posts', 'filtered', 0),
    button(words.buttons.exportLabels, 'model', 'export', chat),
  ]
  return { text, buttons: [switches.filter((each) => each !== false), more] }
}

/** What to tell the admins when a chat's model has begun or ceased to drop items. */
export function modelNotice(desk: Desk, chat: string): Screen | undefined {
  const isUsed = subscriptionsIn(desk, chat).some(({ options }) => options.model === 'auto')
  return isUsed ? modelScreen(desk, chat) : undefined
}
