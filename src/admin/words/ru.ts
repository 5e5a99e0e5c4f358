import { html } from '../html.js'
import type { Words } from './en.js'
import { RUSSIAN_OPTIONS } from './ru-options.js'
import { RUSSIAN_POSTS } from './ru-posts.js'
import { RUSSIAN_STATUS } from './ru-status.js'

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
    filtered: 'Что недавно отсеяно или пропущено',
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
    moveAnyway: 'Всё равно сменить адрес',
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
  headersDropped: (command) =>
    html`Это другой сайт, поэтому заголовки сняты. Если они нужны: <code>${command} Имя: значение</code>`,
  headersNotSent:
    'Это другой сайт, поэтому заголовки я ему не отправлял. Если они нужны, задайте их после смены адреса.',
  headersRestored: 'Лента вернулась на исходный сайт и получает заголовки из файла настроек. Остальные сняты.',
  headersStayOff: 'Заголовки из файла настроек заданы для исходного сайта и вернутся, если сбросить url.',
  keyStillHidden: 'В этом адресе вместо ключа или пароля стоит ***. Пришлите его целиком.',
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
  fileOnServerDisk:
    'Ваш сервер Bot API сохранил файл на своём диске, и прочитать его я не могу. Откройте мне его рабочую папку для чтения по тому же пути.',
  fileNotServed:
    'Ваш сервер Bot API не отдаёт файлы. Запустите его с --local и откройте мне его рабочую папку либо отдавайте /file/ из этой папки через прокси.',
  otherWaysToImport: html`Можно также выполнить <code>feedgate import ФАЙЛ</code> на моей машине или прислать адреса сюда.`,
  noFeedsInFile: 'В этом файле нет лент.',
  nothingToExport: 'Выгружать нечего: веб-лент нет.',
  exported: (count, withoutPassword) =>
    `Лент: ${count}.${withoutPassword > 0 ? ` Из них выгружено без пароля: ${withoutPassword}.` : ''}`,

  ...RUSSIAN_POSTS,
  ...RUSSIAN_STATUS,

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
