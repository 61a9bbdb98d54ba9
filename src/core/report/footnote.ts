import { subtitleOf } from '../analyses/common/wording'
import type { AnalysisResult } from '../analyses/registry'
import type { Source } from '../data/source'
import { baseNameOf, listOf } from '../text'

export function footnoteOf(result: AnalysisResult | undefined, sources: readonly Source[]): string {
  if (!result || result.kind === 'simulation') return ''
  return `Data: ${listOf(sources.map(({ file }) => baseNameOf(file)))}; ${subtitleOf(result)}.`
}
