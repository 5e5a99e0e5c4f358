/** Prints objects with the same keys as a Markdown table. */
export function printTable(rows) {
  const names = Object.keys(rows[0])
  for (const cells of [names, names.map(() => '---'), ...rows.map(Object.values)])
    console.log(`| ${cells.join(' | ')} |`)
  console.log()
}
