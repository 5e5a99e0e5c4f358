// Each kind draws the plan of one run: `{ sites, wait, edit, gap, options }`. A site is a list of its feeds' traits.
import { DAY, HOUR, MINUTE } from './time.mjs'

const STAMPS = [['document'], ['header'], ['document', 'header']]
const ODD_DATES = ['epoch', 'january 1970', 'future', 'some wrong', 'persian', 'persian digits', 'buddhist', 'hijri']
const WAITS = ['digest', 'quiet-hours', 'review', 'pause', 'outage', 'queue', 'restart']
const EDITS = ['swap-chats', 'correct-address', 'name-and-id']

/** What varies between ordinary feeds. */
function ordinary({ pick, chance, whole }) {
  return {
    format: pick(['rss', 'rss', 'atom', 'json']),
    window: whole(6, 20),
    guid: pick(['opaque', 'permalink', 'link', 'none']),
    link: pick(['slug', 'id']),
    text: pick(['own', 'own', 'footer', 'same', 'none']),
    titles: pick(['news', 'news', 'similar', 'numbered', 'recurring']),
    language: pick(['en', 'en', 'ru']),
    stamps: pick([[], ...STAMPS]),
    etag: chance(0.5),
    bursts: chance(0.3),
  }
}

const datedOrNot = ({ pick }) => pick(['exact', 'exact', 'none'])
const ranked = (order, random) => ({ order, dates: datedOrNot(random), reordersEvery: random.pick([0.3, 1, 3]) })

/** How a feed orders its entries and lets them go. */
const WINDOWS = {
  dated: ({ pick }) => ({ dates: pick(['exact', 'exact', 'exact', 'day']) }),
  undated: ({ pick }) => ({ dates: pick(['none', 'none', 'fetch']), ...pick([{}, {}, {}, BARE]) }),
  'oldest-first': (random) => ({ order: 'oldest first', dates: datedOrNot(random) }),
  pinned: (random) =>
    random.chance(0.3)
      ? { pinsNews: true }
      : { pins: random.whole(1, 3), pinnedAt: random.pick(['top', 'top', 'bottom']), dates: datedOrNot(random) },
  'time-limited': ({ pick }) => ({ window: 60, keepFor: pick([1, 2, 3]) * HOUR }),
  refilled: (random) => ({ refills: true, lengthens: random.chance(0.4), withdrawn: 0.2, dates: datedOrNot(random) }),
  'top-list': (random) => ranked('top list', random),
  forum: (random) => ({ ...ranked('forum', random), datesFollowBumps: random.chance(0.5) }),
}
const BARE = { guid: 'none', link: 'none', text: 'none', titles: 'news' }

/** What stands between the feed and its reader. */
const SERVERS = {
  'old-copies': ({ pick, whole }) => ({
    lag: whole(5, 40) * MINUTE,
    balance: pick(['in turn', 0.3, 0.5]),
    stamps: pick([[], ...STAMPS]),
  }),
  'stamps-back': ({ pick }) => ({ stampsFollowEntries: true, stamps: pick(STAMPS), refills: true, withdrawn: 0.2 }),
  notices: () => ({ notices: true }),
}

/** How the fields of an entry mislead. */
const FIELDS = {
  'odd-dates': ({ pick }) => ({ dates: pick(ODD_DATES) }),
  'two-guids': ({ pick }) => ({ twins: true, guid: pick(['opaque', 'permalink', 'link']) }),
  'corrected-slug': ({ pick }) => ({ slugsFollowTitles: true, link: 'slug', guid: pick(['link', 'link', 'none']) }),
  reissued: ({ pick }) => ({
    reissues: true,
    file: true,
    link: pick(['slug', 'slug', 'slug', 'id']),
    guid: pick(['opaque', 'permalink', 'counter']),
  }),
  'new-addresses': ({ pick }) => ({ changesAddresses: true, guid: pick(['link', 'link', 'none']) }),
  signed: ({ pick, chance }) => ({
    ...pick([
      { signed: ['link'] },
      { signed: ['guid'], guid: 'permalink' },
      { signed: ['link', 'guid'], guid: 'link' },
    ]),
    signature: pick(['sig', 'token', 'X-Amz-Signature', 'h']),
    file: chance(0.3),
  }),
  'reused-guid': ({ pick, whole }) => {
    const window = whole(4, 10)
    return { guid: 'reused', window, guidCycle: pick([1, window, window, window + 3]) }
  },
  'fixed-link': ({ pick }) => ({
    link: 'fixed',
    window: pick([1, 1, 3, 8]),
    titles: pick(['news', 'similar', 'numbered']),
  }),
}

/** The feeds of one site that carry the same stories. */
function sameStories(random, traits) {
  const variants = random.pick([
    (tag) => ({ guid: 'permalink', parameter: `?source=rss----${tag}---4` }),
    (tag) => ({ guid: random.pick(['link', 'none']), parameter: `?${random.pick(['ref', 'from', 'src'])}=${tag}` }),
    (tag) => ({ guid: 'opaque', section: tag }),
    (tag) => ({ guid: random.pick(['link', 'none']), section: tag }),
    () => ({}),
  ])
  return ['world', 'science', 'local'].slice(random.whole(0, 1)).map((tag) => ({ ...traits, ...variants(tag) }))
}

function mixedTraits(random) {
  const from = (group, share) => (random.chance(share) ? random.pick(Object.values(group))(random) : {})
  const traits = { ...ordinary(random), ...from(FIELDS, 0.7), ...from(SERVERS, 0.5) }
  const window = from(WINDOWS, 0.8)
  // A list of three has no room for pins or ranks.
  return traits.window <= 3 ? traits : { ...window, ...traits, ...(window.keepFor && { window: window.window }) }
}

const oneFeed = (traitsOf) => (random) => ({
  sites: [[{ ...ordinary(random), ...traitsOf(random) }]],
})
const mapValues = (object, change) => Object.fromEntries(Object.entries(object).map(([k, v]) => [k, change(v)]))
const datedOrNotAnd = (traitsOf) => (random) => ({ dates: datedOrNot(random), ...traitsOf(random) })
const busyFeed = (random) => [[{ ...ordinary(random), window: random.whole(5, 10) }]]

export const KINDS = {
  ...mapValues(WINDOWS, oneFeed),
  ...mapValues(SERVERS, oneFeed),
  ...mapValues(mapValues(FIELDS, datedOrNotAnd), oneFeed),
  editions: (random) => {
    const edition = { titles: 'edition', link: 'fixed', text: random.pick(['own', 'footer']), bursts: false }
    const traits = { ...ordinary(random), ...edition, window: random.pick([1, 1, 5]), isDaily: true }
    // Only the text tells one edition's message from another's.
    return { sites: [[traits]], gap: DAY, pollEvery: 4 * HOUR, options: { template: 'summary', poll_every: '4h' } }
  },
  'across-feeds': (random) => ({ sites: [sameStories(random, ordinary(random))] }),
  podcasts: (random) => {
    const show = () => ({ link: 'fixed', guid: 'opaque', file: true, titles: random.pick(['numbered', 'news']) })
    return { sites: [1, 2].map(() => [{ ...ordinary(random), ...show(), site: 'podcasts.example' }]) }
  },
  'colliding-guids': (random) => ({
    sites: [1, 2, 3].map(() => [{ ...ordinary(random), guid: 'counter', window: 10, dates: datedOrNot(random) }]),
  }),
  ...Object.fromEntries(WAITS.map((wait) => [wait, (random) => ({ sites: busyFeed(random), wait })])),
  ...Object.fromEntries(EDITS.map((edit) => [edit, (random) => ({ sites: busyFeed(random), edit })])),
  mixed: (random) => ({
    sites: Array.from({ length: random.whole(1, 3) }, () => {
      const traits = mixedTraits(random)
      const isPlainLinked = !['fixed', 'none'].includes(traits.link) && !traits.changesAddresses
      return isPlainLinked && random.chance(0.2) ? sameStories(random, traits) : [traits]
    }),
    wait: random.chance(0.6) ? random.pick(WAITS) : undefined,
    edit: random.chance(0.3) ? random.pick(EDITS) : undefined,
  }),
}

/** How many runs a kind gets in each round. */
export const weightOf = (kind) => (kind === 'mixed' ? 8 : 1)
