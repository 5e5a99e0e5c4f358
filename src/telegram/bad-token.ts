export const BAD_TOKEN =
  'Telegram does not accept the bot token. Get the current one from @BotFather (/mybots, API Token) ' +
  'and set telegram.token or FEEDGATE_TELEGRAM_TOKEN.'
