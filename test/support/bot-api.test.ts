import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Api, HttpError, InlineKeyboard, InputFile } from 'grammy'
import { expect, onTestFinished, test } from 'vitest'
import { faults, startBotApi } from './bot-api.js'
import { checkHtml } from './telegram-text.js'
import { until } from './until.js'

async function connect() {
  const telegram = await startBotApi()
  onTestFinished(telegram.close)
  return { telegram, channel: telegram.channel, api: new Api(telegram.token, { apiRoot: telegram.url }) }
}

test('text is parsed, cleaned and measured in code points', async () => {
  const { api, channel } = await connect()
  await api.sendMessage('@news', ' <b>a\tb</b>\r\n', { parse_mode: 'HTML' })
  expect(channel.messages).toMatchObject([{ text: 'a b', entities: [{ type: 'bold', offset: 0, length: 3 }] }])
  await api.sendMessage('@news', '😀'.repeat(4096))
  await expect(api.sendMessage('@news', '😀'.repeat(4097))).rejects.toThrow('message is too long')
  await expect(api.sendMessage('@nobody', '<br>', { parse_mode: 'HTML' })).rejects.toThrow('Unsupported start tag')
  await expect(api.sendMessage('@news', '\u2800')).rejects.toThrow('text must be non-empty')
})

test('entities that Telegram would lose silently are reported', () => {
  expect(checkHtml('<a href="http://a.example"><code>x</code></a>').dropped).toMatchObject([{ type: 'text_link' }])
  expect(checkHtml(`${'<b>a</b> '.repeat(100)}<code>x</code>`).dropped).toMatchObject([{ type: 'bold', offset: 198 }])
  const links = `<a href="http://a.example/${'p'.repeat(200)}">x</a> `.repeat(50)
  expect(checkHtml(links)).toEqual({ ok: false, description: 'Bad Request: ENTITIES_TOO_LONG' })
})

test('rights, topics and migration are enforced', async () => {
  const { api, telegram, channel } = await connect()
  channel.revoke()
  await expect(api.sendMessage('@news', 'a')).rejects.toThrow('need administrator rights')
  expect(await api.getChatMember('@news', telegram.bot.id)).toMatchObject({ can_post_messages: false })
  channel.revoke('kicked')
  await expect(api.sendMessage('@news', 'a')).rejects.toMatchObject({ error_code: 403 })
  const forum = telegram.addForum({ topics: [7] })
  await expect(api.sendMessage(forum.id, 'a', { message_thread_id: 1 })).rejects.toThrow('message thread not found')
  expect(await api.sendMessage(forum.id, 'a', { message_thread_id: 7 })).toMatchObject({ message_thread_id: 7 })
  const group = telegram.addGroup()
  const { id } = telegram.migrate(group)
  await expect(api.sendMessage(group.id, 'a')).rejects.toMatchObject({ parameters: { migrate_to_chat_id: id } })
})

test('uploads keep their bytes, and an album with one bad picture sends nothing', async () => {
  const { api, telegram, channel } = await connect()
  const bytes = Buffer.from('RIFF\r\n\0\0WEBP\r\n--')
  expect(await api.sendDocument('@news', new InputFile(bytes, 'a b.webp'))).toHaveProperty('sticker')
  expect(channel.messages[0].file).toMatchObject({ name: 'a b.webp', bytes })
  const album = [new InputFile(bytes), 'https://a.example/2.jpg'].map((media) => ({ type: 'photo', media }))
  expect(await api.sendMediaGroup('@news', album)).toHaveLength(2)
  telegram.refuseUrl(/2\.jpg/)
  await expect(api.sendMediaGroup('@news', album)).rejects.toThrow('#2 with the error message "WEBPAGE_CURL_FAILED"')
  expect(channel.messages).toHaveLength(3)
})

test('edits, forwards and deletes follow the rules', async () => {
  const { api, channel } = await connect()
  const { message_id: id } = await api.sendMessage('@news', 'a')
  await expect(api.editMessageText('@news', id, 'a ')).rejects.toThrow('message is not modified')
  await api.editMessageText('@news', id, 'b')
  expect(await api.forwardMessage(111, '@news', id)).toMatchObject({ text: 'b', forward_origin: { message_id: id } })
  await expect(api.forwardMessage(111, '@news', id + 1)).rejects.toThrow('message to forward not found')
  await expect(api.editMessageText('@news', channel.addHumanPost('c').message_id, 'd')).rejects.toThrow(
    "can't be edited",
  )
  channel.protectedContent = true
  await expect(api.forwardMessage(111, '@news', id)).rejects.toThrow('protected content')
  channel.find(id).date -= 48 * 3600
  await expect(api.deleteMessage('@news', id)).rejects.toThrow("message can't be deleted")
})

test('a long poll waits for a person, and a second poll ends the first', async () => {
  const { api, telegram } = await connect()
  const first = api.getUpdates({ timeout: 50 }).catch((error) => error)
  await until(() => telegram.updates.isPolling)
  const second = api.getUpdates({ timeout: 50 })
  expect(await first).toMatchObject({ error_code: 409 })
  telegram.upload('feeds.opml', '<opml/>', { caption: '/import' })
  const [{ message, update_id }] = await second
  expect(message.caption_entities).toMatchObject([{ type: 'bot_command' }])
  const { file_path } = await api.getFile(message.document.file_id)
  expect(await (await fetch(`${telegram.url}/file/bot${telegram.token}/${file_path}`)).text()).toBe('<opml/>')

  const ask = (data) => api.sendMessage(111, 'Sure?', { reply_markup: new InlineKeyboard().text('Yes', data) })
  await expect(ask('я'.repeat(33))).rejects.toThrow('BUTTON_DATA_INVALID')
  await ask('yes')
  const press = telegram.press('Yes')
  const [{ callback_query }] = await api.getUpdates({ offset: update_id + 1 })
  await api.answerCallbackQuery(callback_query.id, { text: `Got ${callback_query.data}` })
  expect(press.answer).toEqual({ text: 'Got yes' })
})

test('faults decide whether a post lands and what the caller hears', async () => {
  const { api, telegram, channel } = await connect()
  telegram.inject('sendMessage', faults.flood(7))
  await expect(api.sendMessage('@news', 'flood')).rejects.toMatchObject({ parameters: { retry_after: 7 } })
  for (const name of ['dropReply', 'dropRequest', 'badGateway', 'landLate']) {
    telegram.inject(/^send/, name === 'landLate' ? faults.landLate(20) : faults[name](), { chat: channel })
    await expect(api.sendMessage('@news', name)).rejects.toBeInstanceOf(HttpError)
  }
  await until(() => channel.texts.length === 2)
  await telegram.goOffline()
  await expect(api.getMe()).rejects.toMatchObject({ error: { code: 'ECONNREFUSED' } })
  await telegram.goOnline()
  await api.sendMessage('@news', 'back')
  expect(channel.texts).toEqual(['dropReply', 'landLate', 'back'])
})

test('refusals that concern the bot, the chat or the server have Telegram’s wording', async () => {
  const { api, telegram, channel } = await connect()
  const refusal = () =>
    api.sendMessage('@news', 'x').catch(({ error_code, description }) => `${error_code} ${description}`)
  channel.refusal = 'USER_BANNED_IN_CHANNEL'
  expect(await refusal()).toBe('400 Bad Request: USER_BANNED_IN_CHANNEL')
  telegram.standing = 'frozen'
  expect(await refusal()).toBe('400 Bad Request: FROZEN_METHOD_INVALID')
  await api.getMe()
  telegram.standing = 'logged out'
  await expect(api.getMe()).rejects.toMatchObject({ error_code: 400, description: 'Logged out' })
  telegram.missingMethods = ['sendMessage']
  expect(await refusal()).toBe('404 Not Found: method not found')
})

test('after a failed look-up, deleteMessages says true and deletes nothing', async () => {
  const { api, telegram, channel } = await connect()
  const { message_id: id } = await api.sendMessage('@news', 'x')
  telegram.inject(/^delete/, faults.failedLookUp(3), { times: 2 })
  expect(await api.deleteMessages('@news', [id])).toBe(true)
  await expect(api.deleteMessage('@news', id)).rejects.toMatchObject({ error_code: 429 })
  expect(channel.texts).toEqual(['x'])
})

test('in privacy mode, a bot that does not administer a group gets only its commands', async () => {
  const { api, telegram } = await connect()
  const chat = telegram.addSupergroup({ status: 'member' })
  for (const text of ['Hello', '/list']) telegram.say(text, { chat })
  expect((await api.getUpdates()).map(({ message }) => message.text)).toEqual(['/list'])
})

test('a self-hosted server serves no files, and a local one gives a path on its disk', async () => {
  const { api, telegram } = await connect()
  const { file_id } = telegram.upload('feeds.opml', '<opml/>').document
  telegram.selfHosted = {}
  const { file_path } = await api.getFile(file_id)
  expect((await fetch(`${telegram.url}/file/bot${telegram.token}/${file_path}`)).status).toBe(404)
  const folder = mkdtempSync(join(tmpdir(), 'bot-api-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  telegram.selfHosted = { folder }
  expect(readFileSync((await api.getFile(file_id)).file_path, 'utf8')).toBe('<opml/>')
})
