/** Hours east of UTC. A name that several zones share has RFC 822's meaning, or else its commonest in feeds. */
const ZONES = new Map(
  Object.entries({
    '-10': 'hst',
    '-9': 'akst hdt',
    '-8': 'pacific pst pt akdt',
    '-7': 'mountain pdt mst mt',
    '-6': 'central mdt cst ct',
    '-5': 'eastern cdt est et cot pet',
    '-4': 'edt ast at clt vet',
    '-3.5': 'nst',
    '-3': 'adt brt art clst uyt',
    '-2.5': 'ndt',
    '-2': 'brst',
    '0': 'z ut utc gmt wet',
    '1': 'cet met mez bst west wat',
    '2': 'cest cedt mest mesz eet sast cat',
    '3': 'eest msk мск trt eat idt',
    '3.5': 'irst',
    '4': 'msd gst',
    '5': 'pkt yekt',
    '5.5': 'ist',
    '5.75': 'npt',
    '7': 'ict wib',
    '8': 'hkt sgt awst pht myt wita',
    '9': 'jst kst wit',
    '9.5': 'acst',
    '10': 'aest',
    '10.5': 'acdt',
    '11': 'aedt',
    '12': 'nzst',
    '13': 'nzdt',
  }).flatMap(([hours, names]) => names.split(' ').map((name) => [name, Number(hours) * 60] as const)),
)

const OFFSET = /([+-])(\d\d):(\d\d)/

/** Minutes east of UTC of the zone that `text` names, around the instant `near`. No zone, or an unknown one, is UTC. */
export function zoneOffset(text: string, near: number): number {
  const place = /[a-z]+(\/[a-z_-]+)+/.exec(text)?.[0]
  if (place) return placeOffset(place, near - placeOffset(place, near) * 60_000)
  const named = text
    .replace('central european', 'cet')
    .replace('eastern european', 'eet')
    .match(/\p{L}+/gu)
    ?.find((word) => ZONES.has(word))
  return named ? (ZONES.get(named) ?? 0) + (/(daylight|summer) time/.test(text) ? 60 : 0) : 0
}

function placeOffset(timeZone: string, instant: number): number {
  try {
    const text = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }).format(instant)
    const [, sign, hours = 0, minutes = 0] = OFFSET.exec(text) ?? []
    return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes))
  } catch {
    return 0 // not an IANA name after all
  }
}
