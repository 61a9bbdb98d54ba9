import { conditionOn, type Condition } from '../../data/distress'
import { FEWEST_ROWS } from '../../data/missing'
import { buildSample, type Sample } from '../../data/sample'
import type { NamedReturns, SampleSeries, SampleSummary } from '../../data/sampleModel'
import { buildSeparateSamples, type SeparateSamples } from '../../data/separateSamples'
import type { Source } from '../../data/source'
import { InputError } from '../../errors'
import { laggedCopies } from '../../models/diagnostics'
import { sum } from '../../numeric'
import { defaultOf } from '../../options/option'
import type { Calendar } from '../performance/records'
import { dominanceSchema, residualsShape, type DominanceOptions } from './options'

/** A series to compare, before any model is fitted to it. */
export interface InputSeries extends SampleSeries {
  timeline: number
  /** The factors, then the series' own lags. */
  regressors: NamedReturns[]
}

/** The rows of a comparison, without the first ones, which only supply lags. */
export interface Rows {
  inputSeries: InputSeries[]
  /** For each timeline. */
  timelines: SampleSummary[]
  /** For each timeline. */
  calendars: Calendar[]
  /** For each timeline; none without distress. */
  conditions: Condition[]
  factors: string[]
  summary: SampleSummary
  warnings: string[]
}

/** One sample for paired series, or one for each series if they are independent. */
export function samplesOf(options: DominanceOptions, sources: readonly Source[]): SeparateSamples {
  const { series, residuals, distress, paired = defaultOf(dominanceSchema.shape.paired) } = options
  if (distress && !distress.assets && !paired) {
    throw new InputError(
      'Independent samples share no rows on which all of them fall. Name the assets that mark distress (distress.assets), such as the market.',
    )
  }
  const request = {
    required: [],
    list: series,
    fewestListed: 2,
    listName: 'series',
    aids: [residuals?.factors ?? [], distress?.assets ?? []],
  }
  return paired
    ? onlySample(buildSample(sources, options, request))
    : buildSeparateSamples(sources, options, request)
}

export function chooseRows(options: DominanceOptions, sources: readonly Source[]): Rows {
  const { residuals, distress } = options
  const lags = residuals?.lags ?? defaultOf(residualsShape.lags)
  const { samples, summary, warnings } = samplesOf(options, sources)
  const timelines = samples.map((sample) => afterLags(sample, lags))
  const shortened = ({ name, returns }: NamedReturns): NamedReturns => ({
    name,
    returns: returns.subarray(lags),
  })
  const inputSeries = samples.flatMap(({ listed, aids: [factors] }, timeline) =>
    listed.map((one) => {
      const lagged = laggedCopies(one.returns, lags).map((returns, before) => ({
        name: `Lag ${before + 1}`,
        returns,
      }))
      const totalReturns = one.totalReturns.subarray(lags)
      return {
        ...one,
        ...shortened(one),
        totalReturns,
        timeline,
        regressors: [...factors.map(shortened), ...lagged],
      }
    }),
  )
  const marking = ({ aids, components }: Sample): NamedReturns[] =>
    distress?.assets ? aids[1] : components()
  return {
    inputSeries,
    timelines,
    calendars: samples.map(({ periodsPerYear, dateOf }) => ({
      periodsPerYear,
      dateOf: (row) => dateOf(row + lags),
    })),
    conditions: distress ? samples.map((sample) => conditionOn(marking(sample).map(shortened))) : [],
    factors: samples[0].aids[0].map(({ name }) => name),
    summary: {
      ...summary,
      from: (timelines.find((_, index) => samples[index].summary.from === summary.from) ?? summary).from,
      observations: sum(timelines.map(({ observations }) => observations)),
    },
    warnings,
  }
}

const onlySample = (sample: Sample) => ({ ...sample, samples: [sample] })

function afterLags({ summary, dateOf }: Sample, lags: number): SampleSummary {
  const observations = summary.observations - lags
  if (observations < FEWEST_ROWS) {
    throw new InputError(
      `${lags} lags leave too few of the ${summary.observations} rows. Choose fewer (residuals.lags), or a longer period.`,
    )
  }
  return { ...summary, observations, from: dateOf(lags) }
}
