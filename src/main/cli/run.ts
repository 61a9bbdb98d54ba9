import { cautionsOf, verdictsOf, type Document } from '@core/document/model'
import { StudyRun } from '../service/studyRun'
import type { Workbench } from '../service/workbench'
import { correctionsHint } from './correctionsHint'
import { withProgressLine } from './progressLine'

export interface RunFlags {
  json?: boolean
  out?: string[]
  recompute?: boolean
  brief?: boolean
}

export async function runStudy(workbench: Workbench, path: string, flags: RunFlags): Promise<void> {
  const run = await withProgressLine(path, () => StudyRun.open(workbench, path, flags), 'Reading')
  for (const index of run.study.analyses.keys()) {
    const result = await withProgressLine(run.labelOf(index), (show) => run.runAnalysis(index, show))
    console.error(`${run.labelOf(index)}: done`)
    for (const warning of result.warnings) console.error(`  Warning: ${warning}`)
    for (const { label, steps } of ('remedies' in result && result.remedies) || []) {
      const corrections = steps.flatMap(({ correction }) => correction ?? [])
      if (corrections.length > 0) console.error(`  ${label}: ${correctionsHint(corrections)}`)
    }
  }
  await print(flags.json ? run.resultsJson() : [run.documents.map(verdictText).join('\n')])
  for (const target of flags.out ?? []) {
    await withProgressLine(target, () => run.write(target), 'Writing')
    console.error(`Wrote ${target}`)
  }
}

/** Waits for each piece to leave, or a slow reader would have them all pile up in memory. */
async function print(pieces: Iterable<string>): Promise<void> {
  for (const piece of pieces) await new Promise((resolve) => process.stdout.write(piece, resolve))
}

function verdictText(document: Document): string {
  const verdicts = verdictsOf(document).flatMap(({ sentence, detail }) => [sentence, detail])
  const cautions = cautionsOf(document).map((caution) => `Warning: ${caution}`)
  return `${document.title}\n${[document.subtitle, ...verdicts, ...cautions].map((line) => `  ${line}\n`).join('')}`
}
