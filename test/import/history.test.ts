import { join } from 'node:path'
import { expect, test } from 'vitest'
import { loadConfig } from '../../src/config/load.js'
import { importHistory } from '../../src/import/history.js'
import { Store } from '../../src/store/store.js'
import { createRig } from '../support/rig.js'

function moveIn(rig, rows) {
  const config = loadConfig({ config: join(rig.folder, 'config.toml') }, {})
  const store = new Store(config.database)
  const news = rows.map(({ title, link, date, messageId }, index) => {
    return { id: index + 1, title, link, date: +date, publishAt: +date, chatId: rig.channel.id, messageId }
  })
  importHistory(news, config, store, rig.clock.now())
  store.close()
}

test('a sent row is not posted again by another feed when dedupe is off', async () => {
  const rig = await createRig((rig) => {
    rig.other = rig.site.addFeed('/other.xml')
    return { defaults: { dedupe: false }, feeds: [{ url: rig.feed.url }, { url: rig.other.url }] }
  })
  moveIn(rig, [{ ...rig.publish('Sent', {}, rig.other), messageId: 5 }])
  await rig.start()
  await rig.pass('11m')
  expect(rig.headlines()).toEqual([])
})

test('sent rows that share a link are not posted again', async () => {
  const rig = await createRig()
  const stories = ['Ep 1', 'Ep 2', 'Ep 3'].map((title) => rig.publish(title, { link: 'https://news.example/show' }))
  moveIn(
    rig,
    stories.map((story, index) => ({ ...story, messageId: index + 1 })),
  )
  await rig.start()
  await rig.pass('11m')
  expect(rig.headlines()).toEqual([])
})
