// How promptly the service acts while it is busy.
import { setTimeout as sleep } from 'node:timers/promises'
import { percentile } from './stand.mjs'

const plain = (stand) => stand.urls.map((url) => ({ url }))

/** Asks for /status twice a second until `done`, and reports the slowest answer with the stalls meanwhile. */
async function whileAsking(stand, report, during, done) {
  await stand.answerTime('/status')
  await stand.service.call('watchStalls')
  const answers = []
  do {
    answers.push(await stand.answerTime('/status'))
    await sleep(500)
  } while (!(await done()))
  const { p99, longest } = await stand.service.call('stalls')
  report(`event-loop stall ${during}, p99`, p99, 'ms', 100)
  report('  longest', longest, 'ms')
  report(`  slowest of ${answers.length} answers to /status`, Math.max(...answers), 'ms', 500)
}

const after = (seconds) => {
  const end = Date.now() + seconds * 1000
  return () => Date.now() > end
}

export async function publishLag(stand, report) {
  // Each has a chat to itself and a new item at every fetch. The holds differ so that they do not come due together.
  const urls = await stand.server.call('urls', { kind: 'busy', count: 10 })
  const busy = urls.map((url, n) => ({
    url,
    chat: stand.telegram.addChannel().id,
    hold: `${1500 + 130 * n}ms`,
    poll_every: '1h',
    post_gap: 0,
    backlog: 1,
  }))
  await stand.start({ feeds: [...plain(stand), ...busy] }, { changeEvery: 1 })
  await sleep(3000)
  const from = Date.now()
  await whileAsking(stand, report, 'during full rounds', after(30))
  await stand.stop()
  const arrivals = new Map(
    stand.telegram.callsOf('sendMessage').map(({ result, at }) => [`${result?.chat.id} ${result?.message_id}`, at]),
  )
  const lags = (await stand.files.posts('sent'))
    .filter(({ publishAt }) => Date.parse(publishAt) > from)
    .map(({ chatId, messageIds, publishAt }) => arrivals.get(`${chatId} ${messageIds[0]}`) - Date.parse(publishAt))
  report(`from publishAt to the send, p99 of ${lags.length}`, percentile(lags, 0.99), 'ms', 1500)
}

export async function largeFeed(stand, report) {
  const [url] = await stand.server.call('urls', { kind: 'large', count: 1 })
  await stand.start({ feeds: [...plain(stand), { url, poll_every: '8s' }] })
  await whileAsking(stand, report, 'with a 20 MB feed', after(30))
  report('  peak memory', (await stand.service.call('usage')).peak, 'MB')
  await stand.stop()
  const { feeds } = JSON.parse((await stand.files.cli(['status', '--json'])).stdout)
  if (!feeds.find((feed) => feed.url === url).goodAt) throw new Error('the large feed was not read')
}

export async function training(stand, report) {
  const word = (n) => (Math.imul(n + 1, 2_654_435_761) >>> 12).toString(36)
  stand.withDatabase((database) => {
    const insert = database.prepare("insert into labels (chat, text, label, labelled_at) values ('@news', ?, ?, ?)")
    for (let n = 0; n < 2000; n++) {
      const words = Array.from({ length: 60 }, (_, place) =>
        word(((n * 61 + place * place) % 3000) + (n % 3 === 0 && place < 9 ? 3000 : 0)),
      )
      insert.run(words.join(' '), Number(n % 3 === 0), Date.now())
    }
  })
  await stand.start({ defaults: { model: 'auto' } })
  const trained = () => stand.withDatabase((database) => database.prepare('select 1 from models').get())
  await whileAsking(stand, report, 'while a model trains', trained)
  report('  peak memory', (await stand.service.call('usage')).peak, 'MB')
  await stand.stop()
}

/** 33 polls a second, as 10,000 feeds make at the default interval. */
export async function hangingFeeds(stand, report) {
  const interval = stand.urls.length * 30
  await stand.start({ defaults: { poll_every: `${interval}ms` } })
  await sleep(interval * 1.5)
  await stand.server.call('setMode', { hangEvery: 10 })
  await sleep(interval * 3)
  const lateness = (await stand.server.call('gaps')).map((gap) => gap - interval)
  await stand.stop()
  report(
    `a tenth of the feeds hang: delay of the others, p99 of ${lateness.length}`,
    percentile(lateness, 0.99),
    'ms',
    1000,
  )
  report('  longest', Math.max(...lateness), 'ms')
}
