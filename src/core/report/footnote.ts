import { sampleSentences } from '../analyses/common/closing'
import { analysisOf } from '../analyses/all'
import type { AnalysisResult } from '../analyses/registry'
import type { Source } from '../data/source'
import { baseNameOf, listOf } from '../text'

const MOST_FILES = 8

/** The data, the period, the method and the seed, in as few words as let a reader check or repeat the analysis. */
export function footnoteOf(result: AnalysisResult, sources: readonly Source[]): string {
  const method = `Method: ${analysisOf(result.kind).methodInBrief(result)}`
  if (result.kind === 'simulation' && !result.population) return `Data: simulated. ${method}`
  const names = namesIn(result)
  const used = sources.filter(({ series }) =>
    series.some(({ name, alias, formerName }) => [name, alias, formerName].some((one) => names.has(one))),
  )
  const files = listOf([...new Set(used.map(({ file }) => baseNameOf(file)))], MOST_FILES)
  const sample = result.kind === 'simulation' ? [] : [sampleSentences(result, true)]
  return [...(files ? [`Data: ${files}.`] : []), ...sample, method].join(' ')
}

/** The imported series that a result rests on. */
function namesIn(result: AnalysisResult): Set<string | undefined> {
  if (result.kind === 'simulation') return new Set(Object.keys(result.population?.weights ?? {}))
  const { riskFree, mixes, distress, backtests = [] } = result
  const compared =
    'assets' in result
      ? [...result.assets, ...(result.kind === 'spanning' ? result.added : [result.benchmark])]
      : result.series
  const names = [
    ...compared.map((one) => (typeof one === 'object' ? one.name : one)),
    ...mixes.flatMap(({ weights }) => Object.keys(weights)),
    ...backtests.flatMap(({ series }) => series),
    ...(distress?.assets ?? []),
    ...(('residuals' in result && result.residuals?.factors) || []),
    riskFree,
  ]
  return new Set(names.flatMap((name) => name ?? []))
}
