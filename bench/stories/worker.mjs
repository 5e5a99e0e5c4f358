import { judge } from './judge/judge.mjs'
import { simulate } from './run.mjs'

export default async function playAndJudge(run) {
  const record = await simulate(run)
  const published = record.stories.filter(({ isBacklog }) => !isBacklog).length
  return { published, errors: record.errors, findings: judge(record) }
}
