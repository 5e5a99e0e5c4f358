export type KeyPath = readonly (string | number)[]

const STRING = /"""(?:\\.|[^\\])*?"{3,5}|'''.*?'{3,5}|"(?:\\.|[^"\\\n])*"|'[^'\n]*'/
const TOKEN = new RegExp(`${STRING.source}|#[^\\n]*|[\\w-]+|[^ \\t]`, 'gs')

/**
 * Finds the line of a key in a valid TOML document, which the parser does not tell. For a key that is absent or within
 * an inline table, it gives the line of what encloses it.
 */
export function lineFinder(toml: string): (path: KeyPath) => number | undefined {
  const lines = new Map<string, number>()
  const lengths = new Map<string, number>()
  let table: KeyPath = []
  for (const { tokens, line } of statementsOf(toml)) {
    const isHeader = tokens[0] === '['
    const names = tokens
      .slice(0, tokens.indexOf(isHeader ? ']' : '='))
      .filter((token) => token !== '[' && token !== '.')
      .map((token) => token.replace(/^["']|["']$/g, ''))
    const path = isHeader ? [] : [...table]
    for (const [index, name] of names.entries()) {
      path.push(name)
      const id = path.join('\n')
      if (!lines.has(id)) lines.set(id, line)
      if (isHeader && tokens[1] === '[' && index === names.length - 1) lengths.set(id, (lengths.get(id) ?? 0) + 1)
      const length = lengths.get(id)
      if (length !== undefined) path.push(length - 1)
    }
    lines.set(path.join('\n'), line)
    if (isHeader) table = path
  }
  return (path) => path.map((_, index) => lines.get(path.slice(0, index + 1).join('\n'))).findLast(Boolean)
}

function* statementsOf(toml: string): Generator<{ tokens: string[]; line: number }> {
  let tokens: string[] = []
  let depth = 0
  let line = 1
  let start = 1
  for (const [token] of `${toml}\n`.matchAll(TOKEN)) {
    if (token === '[' || token === '{') depth++
    if (token === ']' || token === '}') depth--
    if (tokens.length === 0) start = line
    if (token !== '\n' && token[0] !== '#') tokens.push(token)
    if (token === '\n' && depth === 0 && tokens.length > 0) {
      yield { tokens, line: start }
      tokens = []
    }
    line += token.split('\n').length - 1
  }
}
