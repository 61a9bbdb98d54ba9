import { analysisOf } from '@core/analyses/all'
import { analysisSchema } from '@core/analyses/registry'
import { verdictsOf } from '@core/document/model'
import { sourceFrom } from '@main/library/sources'
import { csvOf, sourceOf } from './data'

export const inThisThread = {
  run: async (task, input) => task.compute(structuredClone(input)),
  progress: () => undefined,
}

/** Runs an analysis on columns of percent returns. */
export async function analyse(columns, settings, values = 'percent') {
  const options = analysisSchema.parse(settings)
  const analysis = analysisOf(options.kind)
  const result = await analysis.compute(options, [await sourceOf(csvOf(columns), { values })], inThisThread)
  const document = analysis.present(result)
  return { result, document, verdict: verdictsOf(document)[0] }
}

/** Compares all the columns, unless the settings name the series. */
export const compare = (columns, settings = {}, values = undefined) =>
  analyse(columns, { kind: 'dominance', series: { source: 0 }, ...settings }, values)

/** The share of the claims, in both directions, that are rejected at 10% over many made-up samples. */
export async function rejectionRate(samples, columnsOf, settings) {
  let rejected = 0
  const analysis = analysisOf('dominance')
  for (let seed = 0; seed < samples; seed++) {
    const resampling = { draws: 99, ...settings.resampling }
    // Reading each sample from text, and wording its result, would take longer than testing it.
    const columns = Object.entries(columnsOf(10 * seed)).map(([name, values]) => [
      name,
      values.map((value) => (value === '' ? null : value)),
    ])
    const options = analysisSchema.parse({
      kind: 'dominance',
      series: ['A', 'B'],
      alpha: 0.1,
      seed,
      ...settings,
      resampling,
    })
    const result = await analysis.compute(
      options,
      [sourceFrom(Object.fromEntries(columns), 'percent')],
      inThisThread,
    )
    rejected += result.pairs.filter((test) => test.rejected).length
  }
  return rejected / (2 * samples)
}

export const tableTitled = (document, start) =>
  document.blocks.find((block) => block.title?.startsWith(start))

/** Runs a simulation that needs no data. */
export async function simulate(settings, context = inThisThread) {
  const options = analysisSchema.parse({ kind: 'simulation', ...settings })
  const analysis = analysisOf('simulation')
  const result = await analysis.compute(options, [], context)
  const document = analysis.present(result)
  return { result, rates: result.rates.map(({ rate }) => rate), document, verdict: verdictsOf(document)[0] }
}
