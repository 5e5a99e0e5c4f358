// Made-up labelled texts: a few telling words among many that both classes share.
import fc from 'fast-check'

const WORDS = {
  english: [
    'council court minister flood election police parliament strike',
    'discount coupon sale bargain voucher cashback giveaway promo',
    'city today new week people local big spring first more house road',
  ],
  russian: [
    'министр суд выборы полиция парламент наводнение забастовка губернатор',
    'скидка промокод распродажа купон кешбэк розыгрыш подарок рассрочка',
    'город сегодня новый неделя люди большой весна первый дом дорога',
  ],
  chinese: [
    '政府 法院 选举 警方 议会 洪水 罢工 部长',
    '优惠 折扣 促销 免费 抢购 红包 特价 赠品',
    '城市 今天 新的 本周 人们 春天 第一 道路',
  ],
  thai: ['รัฐบาล ศาล ตำรวจ รัฐสภา นายก ทหาร', 'ส่วนลด คูปอง ฟรี ราคา ซื้อ ของแถม', 'เมือง วันนี้ ใหม่ คน บ้าน ถนน'],
}

/** Every third text is unwanted. `noise` is the share of texts whose words come from the other class. */
export function makeExamples(count, { language = 'english', seed = 1, noise = 0 } = {}) {
  const [wanted, unwanted, shared] = WORDS[language].map((words) => words.split(' '))
  const picks = fc.array(fc.nat(9999), { minLength: 9, maxLength: 9 })
  return fc.sample(fc.noBias(picks), { seed, numRuns: count }).map(([chance, ...numbers], index) => {
    const label = index % 3 === 0 ? 1 : 0
    const telling = (label === 1) !== chance < noise * 10_000 ? unwanted : wanted
    const words = numbers.map((number, place) => {
      const pool = place % 4 === 1 ? telling : shared
      return pool[number % pool.length]
    })
    return { text: words.join(language === 'chinese' || language === 'thai' ? '' : ' '), label }
  })
}

/** Small enough to work out by hand: the log-odds are 2 * relu(x - y) - relu(y + 0.5) + 0.25. */
export const KERAS_EXPORT = {
  vocal_dict: ['', '[UNK]', 'sale', 'council', 'Скидка'],
  vocab_size: 5,
  max_length: 4,
  emb_weights: [
    [0.4, 0],
    [0, 0.4],
    [4, 0],
    [0, 4],
    [2, 0],
  ],
  dense_6_weights: [
    [1, 0],
    [-1, 1],
  ],
  dense_6_bias: [0, 0.5],
  weights_out: [[2], [-1]],
  bias_out: [0.25],
}
