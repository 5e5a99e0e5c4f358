/** For sites that answer 403 to whatever is not a browser. */
export const BROWSER_AGENT = 'Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:140.0) Gecko/20100101 Firefox/140.0'
