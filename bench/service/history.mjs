// What a long memory costs.
import { percentile } from './stand.mjs'
import { serviceCpu } from './throughput.mjs'

const ITEMS = 1_000_000

/** Items that left their feeds a day ago, each with a post that was sent. */
function remember(database, feeds) {
  const then = Date.now() - 86_400_000
  database.exec(`
    with recursive counter(n) as (select 0 union all select n + 1 from counter where n + 1 < ${ITEMS})
    insert into items (feed_id, guid, link_key, link, title, date, fingerprint, absence, left_at)
    select n % ${feeds} + 1, 'urn:old:' || n, 'news.example/old/' || n, 'https://news.example/old/' || n,
      'Old story ' || n || ' was in the news', ${then}, n, 'scrolled', ${then} from counter;

    insert into posts (subscription_id, item_id, chat, state, reason, detected_at, changed_at, publish_at)
    select feed_id, id, '@news', 'sent', '{"code":"posted"}', date, date, date from items where guid like 'urn:old:%'`)
}

export async function millionItems(stand, report) {
  const cost = async () => {
    const turns = [await serviceCpu(stand), await serviceCpu(stand), await serviceCpu(stand)]
    return percentile(
      turns.map(({ changed }) => changed),
      0.5,
    )
  }
  const before = await cost()
  stand.withDatabase((database) => remember(database, stand.urls.length))
  report('CPU per feed with a million more items, one new item', (await cost()) / before, 'times', 1.2)

  await stand.start()
  await stand.answerTime('/version')
  for (const command of ['/list', '/why https://news.example/old/123456', '/queue', '/status']) {
    report(`  ${command.split(' ')[0]}`, await stand.answerTime(command), 'ms', 500)
  }
  await stand.stop()
  for (const args of [['posts'], ['posts', '--state', 'failed'], ['status']]) {
    const startedAt = performance.now()
    await stand.files.cli(args)
    report(`  feedgate ${args.join(' ')}`, performance.now() - startedAt, 'ms', 1000)
  }
}
