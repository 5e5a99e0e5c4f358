// Invents headlines and texts. The vocabulary is small on purpose: different stories often share most of their words.
const list = (text) => text.split(/,\s+/)

const ENGLISH = {
  who: list(`Council, Mayor, Central bank, Supreme court, Rail union, Health ministry, Port authority, University,
    Regulator, Opposition, Water company, School board, Airline, Police chief, Farmers, City museum, Start-up, Senate`),
  does: list(`approves, rejects, delays, defends, questions, unveils, scraps, backs, reviews, doubles, cuts, wins,
    warns against, calls for, votes on, apologises for`),
  what: list(`harbour bridge plan, winter budget, new tram line, pay deal, flood defences, rent cap, data law,
    stadium sale, night flights, library wing, wind farm, fare rise, hospital merger, tourist tax, ferry timetable,
    exam reform, housing target, river clean-up, parking fees, broadband grant`),
  tail: list(`after long talks, despite protests, ahead of election, for a second time, in surprise move,
    as costs soar, amid safety fears, until spring, in the north, after leak`),
  said: list(`Officials expect a final decision within # weeks, About # people attended the meeting,
    The cost is put at # million, Critics have gathered # signatures, Work could begin in # days,
    A report of # pages was published on Monday, Nearly # jobs depend on the outcome,
    Residents have waited # months for an answer, The vote was carried by # to 9, Some # firms have shown interest`),
}
const RUSSIAN = {
  who: list('Мэрия, Госдума, Центробанк, Минздрав, Суд, Профсоюз, Губернатор, Университет, Аэропорт, Прокуратура'),
  does: list('одобряет, отклоняет, откладывает, проверяет, представляет, отменяет, поддерживает, обсуждает'),
  what: list(`план нового моста, бюджет на зиму, закон о данных, рост тарифов, продажу стадиона, ночные рейсы,
    реформу экзаменов, очистку реки, платные парковки, слияние больниц, туристический налог, ремонт набережной`),
  tail: list('после долгих споров, несмотря на протесты, перед выборами, во второй раз, до весны, на севере области'),
  said: list(`Решение ожидают через # дней, На встречу пришли # человек, Стоимость оценивают в # млн рублей,
    Противники собрали # подписей, Доклад занимает # страниц, От исхода зависят # рабочих мест,
    Жители ждут ответа уже # недель`),
}
const SERIES = ['Episode #', 'The Harbour Hour, part #', 'Release v2.4.#', 'Weekly notes ##', 'Chapter #']
const RECURRING = ['Morning briefing', 'Traffic and weather', 'Open thread', 'Letters to the editor']
export const BOILERPLATE =
  'Thank you for reading. Our reporting is paid for by members like you, so please subscribe to the newsletter, ' +
  'tell a friend, and follow us for more stories from around the region.'

export const slugOf = (title) => encodeURI(title.toLowerCase().replace(/[^\p{L}\d]+/gu, '-'))

/** One for all the sources of a run, so that two stories have the same title only where that is meant. */
export class Writer {
  stories = []
  #used = new Set()
  #series = new Map()

  constructor(random) {
    this.random = random
  }

  /** `titles` is "news", "similar", "numbered", "recurring" or "edition". */
  story({ titles, language, site }, publishedAt) {
    const words = language === 'ru' ? RUSSIAN : ENGLISH
    const story = { id: this.stories.length, words, publishedAt, title: this.#title(titles, words, site) }
    story.recurs = !this.#used.has(story.title)
    story.text = this.#unused(() => this.#paragraph(words))
    this.stories.push(story)
    return story
  }

  /** Mends a word of the headline, adds to it, or writes it anew. */
  retitle(story, how) {
    const { random } = this
    const parts = story.title.split(' ')
    story.title = this.#unused((attempt) => {
      if (how === 'rewrite' || attempt > 20) return this.#headline(story.words)
      if (how === 'extend') return `${story.title} ${random.pick(['(updated)', '- report', '[video]'])}`
      const place = random.whole(0, parts.length - 1)
      const word = parts[place]
      if (/\d/.test(word)) return `${story.title}${random.pick(['.', '!'])}`
      const letter = random.whole(0, word.length - 1)
      return parts.with(place, word.slice(0, letter + 1) + word.slice(letter)).join(' ')
    })
  }

  addSentence(story) {
    story.text += ` ${this.#sentence(story.words)}`
  }

  #title(titles, words, site) {
    const { random } = this
    if (titles === 'edition') return 'Daily briefing'
    if (titles === 'recurring' && random.chance(0.4)) return random.pick(RECURRING)
    if (titles === 'numbered') {
      if (!this.#series.has(site)) this.#series.set(site, { form: random.pick(SERIES), last: random.whole(0, 120) })
      const series = this.#series.get(site)
      return this.#unused(() => series.form.replace(/#(?!#)/, ++series.last))
    }
    if (titles === 'similar' && random.chance(0.6)) {
      return this.#unused(
        () => `Magnitude ${random.between(2, 7).toFixed(1)} earthquake ${random.whole(5, 90)} km off the coast`,
      )
    }
    return this.#unused(() => this.#headline(words))
  }

  #headline({ who, does, what, tail }) {
    const parts = this.random.chance(0.6) ? [who, does, what, tail] : [who, does, what]
    return parts.map(this.random.pick).join(' ')
  }

  #paragraph(words) {
    const rest = Array.from({ length: this.random.whole(0, 2) }, () => this.#sentence(words))
    return [`${this.#headline(words)}:`, this.#sentence(words), ...rest].join(' ')
  }

  #sentence({ said }) {
    return `${this.random.pick(said).replace('#', this.random.whole(11, 900))}.`
  }

  #unused(invent) {
    for (let attempt = 0; ; attempt++) {
      const text = invent(attempt)
      if (!this.#used.has(text)) return this.#used.add(text) && text
    }
  }
}
