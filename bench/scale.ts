import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { analysisSchema } from '@core/analyses/registry'
import { REPORT_FORMATS } from '@core/document/fileKinds'
import { range } from '@core/numeric'
import { packed } from '@main/project/stored'
import { FILES } from '../scripts/dataFolder'
import type { Row } from '../scripts/pageTables'
import { runCommand, simulatedStudy, usageRow } from './command'
import { marketAnalysis, SHORT } from './efficiency'
import { duration } from './figures'
import { pairAnalysis, pairStudy } from './pairs'
import type { Rig, Study, Table } from './rig'
import { timeVerdict, verdict } from './targets'

const INDEX = { series: 500, rows: 1000 }
const MOST_MEGABYTES = 1000
/** From 50 assets to 500. */
const MOST_GROWTH = 15
const FORMAT_NAMES = { pdf: 'PDF', docx: 'Word', xlsx: 'Excel', html: 'HTML' }

const timeRow = (name: string, seconds: number, ...remarks: string[]): Row => ({
  cells: [name, duration(seconds), '–'],
  remarks,
})

function equalWeightsStudy(rig: Rig, assets: number): Study {
  const weights = Object.fromEntries(range(assets).map((asset) => [`S${asset + 1}`, 1 / assets]))
  return {
    data: [rig.simulated(assets, 240)],
    analysis: { kind: 'efficiency', benchmark: { name: 'Equal weights', weights }, assets: { source: 0 } },
  }
}

async function* efficiencyRows(rig: Rig): AsyncIterable<Row> {
  const nameOf = (assets: number): string => `Order-2 efficiency, ${assets} assets, T = 240`
  const secondsWith = async (assets: number): Promise<number> =>
    (await rig.time(nameOf(assets), (on) => equalWeightsStudy(on, assets))).seconds
  const few = await secondsWith(50)
  yield timeRow(nameOf(50), few)
  const many = await secondsWith(500)
  const growth = `${(many / few).toFixed(1)}× the time of 50 assets, at most ${MOST_GROWTH}×`
  yield timeRow(nameOf(500), many, timeVerdict(many, 15), verdict(growth, many <= MOST_GROWTH * few))

  const name = 'Linton, Post and Whang’s test, T = 460, n = 6'
  if (rig.skips(name, [FILES.six, FILES.factors])) return
  const { seconds } = await rig.time(name, (on) => ({
    data: [FILES.six, FILES.factors].map((file) => on.real(file)),
    analysis: { kind: 'admissibility', test: 'lintonPostWhang', ...marketAnalysis(SHORT) },
  }))
  yield timeRow(name, seconds, timeVerdict(seconds, 5))
}

/** Saves the comparison as a project, from which the reports are made. Returns the seconds until the ranking shows. */
async function saveComparison(rig: Rig, project: string): Promise<number> {
  const { data, analysis } = pairStudy(rig, INDEX.series, INDEX.rows)
  await rig.workbench.sources(data)
  const start = performance.now()
  let shownAt: number | undefined
  await rig.workbench.run(data, analysisSchema.parse(analysis), {
    onProgress: (_, soFar) => void (shownAt ??= soFar && performance.now()),
  })
  const seconds = ((shownAt ?? performance.now()) - start) / 1000
  writeFileSync(project, await packed(rig.workbench, { data, analyses: [analysis] }))
  rig.workbench.forgetResults()
  return seconds
}

async function* indexRows(rig: Rig): AsyncIterable<Row> {
  const { folder, path, remove } = simulatedStudy(INDEX.series, INDEX.rows, pairAnalysis())
  try {
    yield usageRow('Comparing 500 series, T = 1,000', runCommand(path), {
      seconds: 90,
      megabytes: MOST_MEGABYTES,
    })
    const project = join(folder, 'compared.dominance')
    const seconds = await saveComparison(rig, project)
    yield timeRow('The same, until the ranking shows', seconds, timeVerdict(seconds, 2))
    const report = (name: string, format: string, ...flags: string[]): Row =>
      usageRow(name, runCommand(project, '--out', join(folder, `report.${format}`), ...flags), {
        seconds: 10,
        megabytes: MOST_MEGABYTES,
      })
    yield report('Its briefing, as PDF', 'pdf', '--brief')
    for (const format of REPORT_FORMATS) yield report(`Its full report, as ${FORMAT_NAMES[format]}`, format)
  } finally {
    remove()
  }
}

export const SCALE: Table = {
  name: 'scale',
  columns: ['Case', 'Time', 'Peak memory'],
  async *rows(rig) {
    yield* efficiencyRows(rig)
    const name = 'Comparing 200 series, T = 240'
    const { seconds } = await rig.time(name, (on) => pairStudy(on, 200, 240))
    yield timeRow(name, seconds, timeVerdict(seconds, 4))
    yield* indexRows(rig)
  },
}
