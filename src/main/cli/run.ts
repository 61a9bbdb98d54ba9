import { existsSync, realpathSync } from 'node:fs'
import { dirname, extname } from 'node:path'
import type { Study } from '@core/analyses/study'
import { InputError } from '@core/errors'
import { verdictsOf, type Document } from '@core/report/document/model'
import { openStudy, writeBytes } from '../service/disk'
import type { Finished, Workbench } from '../service/workbench'

export interface RunFlags {
  json?: boolean
  out?: string[]
}

const extensionOf = (path: string): string => extname(path).toLowerCase()

export async function runStudy(
  workbench: Workbench,
  path: string,
  { json, out = [] }: RunFlags,
): Promise<void> {
  if (extensionOf(path) !== '.json') {
    throw new InputError(
      `${path} is not a study. Give a .json file that names the data and lists the analyses.`,
    )
  }
  const { study, dataPaths } = await openStudy(path, workbench.files)
  for (const target of out) checkTarget(target, [path, ...dataPaths])

  const finished: Finished[] = []
  for (const index of study.analyses.keys()) finished.push(await runAnalysis(workbench, study, index))
  const results = `${JSON.stringify({ results: finished.map(({ result }) => result) }, null, 2)}\n`
  const documents = finished.map(({ document }) => document)
  process.stdout.write(json ? results : documents.map(verdictText).join('\n'))
  for (const target of out) {
    await writeBytes(
      target,
      extensionOf(target) === '.json' ? results : await workbench.reportOf(study.data, documents),
    )
    console.error(`Wrote ${target}`)
  }
}

/** Checked before the run, so that a long one is not wasted. */
function checkTarget(target: string, inputs: readonly string[]): void {
  if (!['.html', '.json'].includes(extensionOf(target))) {
    throw new InputError(`--out cannot write ${target}. End the name in .html or .json.`)
  }
  if (!existsSync(dirname(target)))
    throw new InputError(`--out cannot write ${target}. Create the folder ${dirname(target)} first.`)
  if (existsSync(target) && inputs.some((input) => realpathSync(input) === realpathSync(target))) {
    throw new InputError(`--out would overwrite ${target}, which the run reads. Choose another name.`)
  }
}

async function runAnalysis(
  workbench: Workbench,
  { data, analyses }: Study,
  index: number,
): Promise<Finished> {
  const label = `Analysis ${index + 1} of ${analyses.length} (${analyses[index].kind})`
  const { stderr } = process
  const showLine = (text: string): void => void (stderr.isTTY && stderr.write(`\r\x1b[K${text}`))
  try {
    const onProgress = (share: number): void => showLine(`${label}: ${Math.floor(share * 100)}%`)
    const finished = await workbench
      .run(data, analyses[index], { onProgress }, analyses)
      .finally(() => showLine(''))
    console.error(`${label}: done`)
    for (const warning of finished.result.warnings) console.error(`  Warning: ${warning}`)
    return finished
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${label}: ${error.message}`) : error
  }
}

function verdictText(document: Document): string {
  const verdicts = verdictsOf(document).flatMap(({ sentence, detail }) => [sentence, detail])
  return `${document.title}\n${[document.subtitle, ...verdicts].map((line) => `  ${line}\n`).join('')}`
}
