import { html } from '../html.js'
import type { Words } from './en.js'
import { RUSSIAN_OPTIONS } from './ru-options.js'
import { RUSSIAN_REASONS } from './ru-reasons.js'

export const RUSSIAN: Words = {
  locale: 'ru-RU',
  units: { d: ' дн', h: ' ч', m: ' мин', s: ' с' },
  ago: (span) => `${span} назад`,
  andMore: (count) => `…и ещё ${count}`,
  privateChat: (id) => `личный чат ${id}`,
  inTopic: (chat, topic) => `${chat}, тема ${topic}`,

  menu: {
    sub: 'Подписаться на ленту или сайт',
    unsub: 'Отписаться',
    list: 'Список подписок',
    set: 'Настройки подписки',
    test: 'Как будет выглядеть свежий пост ленты',
    queue: 'Ожидающие и неотправленные посты',
    why: 'Что стало со ссылкой',
    recent: 'Последние посты',
    filtered: 'Что недавно отсеяно',
    pause: 'Приостановить публикацию',
    resume: 'Возобновить публикацию',
    model: 'Обучаемый фильтр',
    labels: 'Выгрузить метки для фильтра',
    export: 'Выгрузить ленты в OPML',
    status: 'Состояние лент и очереди',
    help: 'Как пользоваться ботом',
    version: 'Версия feedgate',
  },
  help: html`<b>Ленты</b>
/sub [@канал] АДРЕС – подписаться на ленту или сайт
/unsub [@канал] ЛЕНТА – отписаться
/list [@канал или слова] – подписки
/set ЛЕНТА [ПАРАМЕТР ЗНАЧЕНИЕ] – настройки
/test ЛЕНТА – показать здесь её свежий пост
/pause, /resume – ЛЕНТА, @канал или all
/export – ленты в OPML. Пришлите такой файл, и я его импортирую

<b>Посты</b>
/queue – что ждёт и что не отправилось
/recent, /filtered – что вышло и что отсеяно
/why ССЫЛКА – что стало с записью. Или перешлите мне пост

<b>Обучаемый фильтр</b>
/model – чему он научился и работает ли
/labels – выгрузить ваши 👍 и 👎

/status – состояние лент и очереди
/version – версия

ЛЕНТА – это адрес, имя, название или номер из /list. Если её не указать, я предложу выбрать.`,
  usage: {
    sub: html`Отправьте <code>/sub АДРЕС</code> или, для другого канала, <code>/sub @канал АДРЕС</code>. Подойдёт адрес ленты или её сайта.`,
    set: html`Отправьте <code>/set ЛЕНТА ПАРАМЕТР ЗНАЧЕНИЕ</code>, например <code>/set #1 hold 30m</code>, или просто /set, чтобы выбрать кнопками.`,
    why: html`Отправьте <code>/why ССЫЛКА</code> со ссылкой на статью или перешлите мне пост из канала.`,
    import: html`Пришлите файл OPML. Чтобы импортировать его в другой канал, укажите его @имя в подписи.`,
    export: html`Отправьте /export или, для одного канала, <code>/export @канал</code>.`,
    model: html`Укажите @имя или id канала либо ничего.`,
  },
  buttons: {
    subscribe: 'Подписаться',
    cancel: 'Отмена',
    why: 'Что стало с этой записью?',
    scrape: 'Брать записи с самой страницы',
    unread: 'Всё равно подписаться',
    settings: '⚙️ Настройки',
    test: '👁 Пример поста',
    pause: '⏸ Пауза',
    resume: '▶️ Возобновить',
    unsubscribe: '🗑 Отписаться',
    resubscribe: 'Подписаться снова',
    all: (count) => `Все (${count})`,
    allOptions: 'Все параметры',
    back: '‹ Назад',
    reset: 'Сбросить',
    refresh: 'Обновить',
    modelOn: 'Включить для всех лент',
    modelOff: 'Выключить',
    filtered: 'Отсеянное',
    exportLabels: 'Выгрузить метки',
  },

  yourId: (id) => html`Ваш id: <code>${id}</code>.`,
  welcome: 'Вы администратор. Для начала пришлите адрес ленты или загляните в /help.',
  anonymous: 'Я не вижу, кто скрыт за анонимным администратором. Отключите анонимность или напишите мне лично.',
  adminsOnly: 'Это могут только администраторы бота.',
  unknownCommand: 'Такой команды нет. См. /help.',
  notUnderstood: 'Пришлите адрес ленты, файл OPML или пересланный пост либо загляните в /help.',
  staleButton: 'Эта кнопка устарела. Отправьте команду ещё раз.',
  notDone: (error) => `Не получилось.\n${error}`,
  fault: 'У меня произошёл сбой. Подробности в журнале.',
  interrupted: 'Меня останавливают, и я не успел закончить. Повторите, когда я вернусь.',
  cancelled: 'Отменено.',

  rights: {
    'no-chat': (chat) => `Не нахожу ${chat}. Проверьте имя и добавьте меня в этот чат администратором.`,
    'not-member': (chat) => `Я не администратор в ${chat}. Добавьте меня с правом публикации и повторите.`,
    'may-not-post': (chat) => `Мне нельзя писать в ${chat}. Дайте мне право публиковать сообщения и повторите.`,
    'not-a-forum': (chat) => `В ${chat} нет тем.`,
  },
  rightsUnknown: (chat, error) => `Не удалось проверить мои права в ${chat}: ${error}. Попробуйте ещё раз.`,
  oneChat: 'Укажите только один чат.',
  notAnAddress: (word) => `«${word}» – не веб-адрес.`,
  tooManyAddresses: (most) => `За раз я принимаю до ${most} адресов. Если их больше, пришлите файл OPML.`,
  offer: (chat) => `Публиковать это в ${chat}?`,
  unreadable: (url, error) => html`❌ Не удалось прочитать ${url}\n${error}`,
  subscribed: (title, chat, id) => html`✅ Лента ${title} теперь идёт в ${chat} (#${id}).`,
  alreadySubscribed: (title, chat) => html`Лента ${title} уже идёт в ${chat}.`,
  newest: (item) => html`Последняя запись: ${item}`,
  noItems: 'В ленте пока нет записей.',
  whatFollows: (hold, backlog) =>
    `Новые записи выходят ${hold ? `после выдержки в ${hold}` : 'сразу'}. ` +
    (backlog > 0
      ? `Из того, что уже есть в ленте, выйдут последние записи: ${backlog}.`
      : 'То, что уже есть в ленте, я пропускаю.'),
  unsubscribed: (title, chat, dropped) =>
    html`Лента ${title} больше не идёт в ${chat}.${dropped > 0 ? ` Убрано постов из очереди: ${dropped}.` : ''}`,

  subscriptions: (count) => `Подписок: ${count}`,
  noSubscriptions: 'Подписок пока нет. Пришлите адрес ленты, чтобы добавить первую.',
  notFound: (words) => `Подписка «${words}» не найдена. См. /list.`,
  subscriptionGone: 'Эта подписка уже удалена.',
  whichOne: 'Подходит несколько подписок. Какая нужна?',
  pick: {
    set: 'Какую подписку настроить?',
    unsub: 'Какую подписку удалить?',
    pause: 'Какую подписку приостановить?',
    resume: 'Какую подписку возобновить?',
    test: 'Пост какой ленты показать?',
  },
  pausedOne: {
    pause: (title) => html`⏸ Лента ${title} на паузе. Её новые посты ждут в /queue.`,
    resume: (title) => html`▶️ Лента ${title} работает. Накопившиеся посты выйдут после перепроверки.`,
  },
  pausedMany: {
    pause: (count) => `⏸ Приостановлено подписок: ${count}. Новые посты ждут в /queue до команды /resume.`,
    resume: (count) => `▶️ Возобновлено подписок: ${count}. Накопившиеся посты выйдут после перепроверки.`,
  },
  nothingToPause: 'Приостанавливать нечего.',
  nothingToResume: 'На паузе ничего нет.',

  options: RUSSIAN_OPTIONS,
  lastRead: (ago) => `Прочитана ${ago}.`,
  neverRead: 'Ещё не прочитана.',
  isPaused: '⏸ На паузе.',
  overridden: 'Задано из чата:',
  unset: 'не задано',
  hidden: 'скрыто',
  allOptions: (title) => html`Параметры ленты ${title}. Значком ✏️ отмечены заданные из чата.`,
  valueNow: (value, overridden) => html`Сейчас: ${value}${overridden ? ' (задано из чата)' : ''}`,
  howToSet: (command) => html`Любое значение: <code>${command} ЗНАЧЕНИЕ</code>`,
  fileOnly: 'Задаётся только в файле настроек.',
  changed: (title, option, value, isReset) => html`✅ ${title}: ${option} ${isReset ? 'снова' : 'теперь'} ${value}`,
  backlogIsPast: 'Это действует только при первом опросе подписки.',
  routeTaken: 'Эта лента уже идёт в этот чат.',
  mediaLeftOut: (error) => `Telegram не принял вложение по ссылке (${error}). Для настоящего поста я загружу его сам.`,
  previewRefused: (error) => `Telegram не принял пример: ${error}`,
  verdicts: {
    filtered: (reason) => `🚫 Эта запись не вышла бы: ${reason}.`,
    review: (reason) => `👀 Такой пост сначала ${reason}.`,
  },

  importing: (chat, done, total) => `Импорт в ${chat}: ${done} из ${total}…`,
  imported: (chat, added, known) => `✅ Добавлено лент в ${chat}: ${added}.${known > 0 ? ` Уже было: ${known}.` : ''}`,
  importFollows: 'Сейчас я их читаю. Неработающие покажет /status.',
  leftOut: (count) => `Пропущено, так как это не веб-адреса: ${count}`,
  fileTooLarge: (megabytes) => `Я принимаю файлы OPML размером до ${megabytes} МБ.`,
  tooManyFeeds: (most) => `В одном файле может быть до ${most} лент.`,
  downloadFailed: (error) => `Не удалось получить файл от Telegram: ${error}. Пришлите его ещё раз.`,
  noFeedsInFile: 'В этом файле нет лент.',
  nothingToExport: 'Выгружать нечего: веб-лент нет.',
  exported: (count, withoutPassword) =>
    `Лент: ${count}.${withoutPassword > 0 ? ` Из них выгружено без пароля: ${withoutPassword}.` : ''}`,

  states: {
    held: '⏳ Ждёт',
    review: '👀 На модерации',
    sending: '📤 Отправляется',
    sent: '✅ Опубликован',
    withdrawn: '↩️ Отозван',
    retracted: '↩️ Снят',
    filtered: '🚫 Отсеян',
    skipped: '⏭ Пропущен',
    unknown: '❓ Под вопросом',
    failed: '❌ Не отправлен',
  },
  reasons: RUSSIAN_REASONS,
  untitled: 'Без названия',
  due: 'срок подошёл',
  dueIn: (span) => `выйдет через ${span}`,
  history: (zone) => `История (${zone}):`,
  openPost: 'Открыть пост',
  listHeading: {
    queue: (count) => `Постов в очереди: ${count}`,
    filtered: () => 'Недавно отсеяно. Выпустите то, что попало сюда зря.',
    recent: () => 'Недавно опубликовано. 👍 и 👎 обучают фильтр.',
  },
  emptyList: { queue: 'Очередь пуста.', filtered: 'Пока ничего не отсеяно.', recent: 'Пока ничего не опубликовано.' },
  choices: {
    approve: '✅ Одобрить',
    reject: '❌ Отклонить',
    now: 'Сразу',
    delay: '+1 ч',
    drop: 'Убрать',
    retry: 'Повтор',
    release: 'Выпустить',
  },
  decided: {
    approve: 'Одобрено. Пост выйдет после выдержки и перепроверки.',
    reject: 'Отклонено.',
    now: 'Пост выйдет после перепроверки.',
    delay: 'Отложено на час.',
    drop: 'Убрано.',
    retry: 'Пробую ещё раз.',
    release: 'Выпущено. Пост выйдет после перепроверки.',
  },
  joinsDigest: (span: string) => `Пост войдёт в дайджест, который выйдет через ${span}.`,
  tooLate: 'Ничего не сделано: состояние поста уже изменилось.',
  postGone: 'Этого поста я уже не помню.',
  labelButtons: ['👍 Нужное', '👎 Ненужное'],
  labelled: { good: 'Запомнил: такое нужно.', bad: 'Запомнил: такое не нужно.' },
  labelledOnly: {
    good: 'Запомнил: такое нужно. Сам пост останется отсеянным, если его не выпустить.',
    bad: 'Запомнил: такое не нужно. Сам пост останется в очереди, если его не убрать.',
  },
  forReview: (route) => html`👀 <b>На модерацию</b> · ${route}`,
  cardReplaced: 'Этот пост снова попал на модерацию, в новой карточке.',
  pickForHistory: 'Нажмите номер, чтобы увидеть всю историю.',
  notMyPost: 'Это не мой пост, или я его уже не помню.',
  neverSeen: 'Такой ссылки я не знаю: её не было ни в одной ленте, или она исчезла оттуда более 90 дней назад.',
  feedsOfSite: 'Ленты этого сайта:',
  noFeedOfSite: 'На этот сайт подписок нет. Бывает и так, что ссылки в ленте отличаются от ссылок на сайте.',

  allWell: '✅ Всё в порядке',
  needsAttention: '⚠️ Нужно ваше внимание',
  counts: (subscriptions, paused, feeds) =>
    `Подписок: ${subscriptions}, лент: ${feeds}${paused > 0 ? `, на паузе: ${paused}` : ''}`,
  nextPost: (when) => `Следующий пост: ${when}`,
  lastPost: (ago) => `Последний пост: ${ago}`,
  parked: (chat, span) => `Telegram просит подождать ${span}, прежде чем писать в ${chat}.`,
  failingFeeds: (count) => `Лент с ошибками: ${count}`,
  alerts: {
    'feed-failing': ({ feed, error }) => `Лента ${feed} не читается: ${error}`,
    'feed-vanished': ({ feed, count }) => `Из ленты ${feed} разом пропали записи (${count}). Их посты остаются.`,
    'hold-outlasts-window': ({ feed, chat }) => `Записи уходят из ${feed} до конца выдержки и не попадают в ${chat}.`,
    'chat-paused': ({ chat, error }) => `Не могу писать в ${chat}: ${error}`,
    'shortener-quota': ({ error }) => `Исчерпана квота сокращателя ссылок: ${error}`,
    'post-failed': ({ title, chat, error }) => `Не удалось отправить «${title}» в ${chat}: ${error}`,
    'post-unknown': ({ title, chat }) => `Не знаю, попал ли пост «${title}» в ${chat}.`,
  },
  recovered: {
    'feed-failing': ({ feed }) => `Лента ${feed} снова работает.`,
    'feed-vanished': ({ feed }) => `Лента ${feed} пришла в норму.`,
    'hold-outlasts-window': ({ feed }) => `Сроки для ${feed} изменены. Сообщу, если записи будут теряться и дальше.`,
    'chat-paused': ({ chat }) => `Снова могу писать в ${chat}.`,
    'shortener-quota': () => 'Ссылки снова сокращаются.',
    'post-failed': ({ title, chat }) => `Пост «${title}» отправлен в ${chat}.`,
    'post-unknown': ({ title, chat }) => `Пост «${title}» отправлен в ${chat}.`,
  },
  remedies: {
    'feed-failing': 'Я продолжаю попытки, а её посты ждут. Если лента переехала, измените её url через /set.',
    'feed-vanished': 'Похоже на сбой сайта, поэтому я не считаю это отзывом.',
    'hold-outlasts-window': 'Через /set уменьшите hold или задайте scrolled_off = check-link.',
    'chat-paused': 'Посты ждут. Верните мне право публикации, и они выйдут.',
    'shortener-quota': 'Пока что посты выходят с полными ссылками.',
    'post-failed': 'Он останется в /queue, пока вы не повторите отправку или не уберёте его.',
    'post-unknown': 'Загляните в чат: если поста нет, повторите отправку, а если есть, уберите его из очереди.',
  },
  problems: (count) => `⚠️ Проблем: ${count}`,
  recoveries: (count) => `✅ Решено: ${count}`,
  seeStatus: 'См. /status и /queue.',

  whichChat: 'Для какого чата?',
  modelOf: (chat) => `Обучаемый фильтр: ${chat}`,
  modelStates: {
    active: '✅ Работает: отсеивает то, что считает ненужным. См. /filtered.',
    ready: '✅ Достаточно точен, но не включён ни для одной ленты.',
    learning: '⏳ Пока не работает и ничего не отсеивает.',
  },
  labelCounts: (wanted, unwanted) => `Метки: ${wanted} 👍, ${unwanted} 👎`,
  quality: (precision, recall) =>
    `Точность: ${precision} отсеянного действительно не нужно\nПолнота: он ловит ${recall} ненужного`,
  threshold: (score) => `Порог отсева: ${score}`,
  trained: (labels, ago) => `Перекрёстная проверка ${ago}, меток: ${labels}`,
  modelUse: (auto, all, files) =>
    `Включён для лент: ${auto} из ${all}${files > 0 ? `. С моделью из файла: ${files}` : ''}`,
  needsLabels: (wanted, unwanted) => `Не хватает как минимум: ${wanted} 👍, ${unwanted} 👎`,
  needsPrecision: (precision, lost) =>
    `Он заработает, когда точность достигнет ${precision}, а нужных записей будет отсеиваться не больше ${lost}.`,
  howToLabel: 'Одобряйте и отклоняйте посты на модерации или нажимайте 👍 и 👎 в /recent, /queue и /why.',
  noLabels: 'Для этого чата пока нет меток.',
  labelsExported: (chat, count) => `Метки для ${chat}: ${count}. 1 значит «не нужно».`,
}
