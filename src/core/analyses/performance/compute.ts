import { onMask } from '../../data/distress'
import { clamp, range, sum } from '../../numeric'
import type { Contrast, Investments } from '../../performance/bootstrapErrors'
import { withoutFigures, type Performance } from '../../performance/figures'
import { RISK_AVERSION } from '../../performance/riskAversion'
import type { RankingTest } from '../../performance/ruledOut'
import { worthContrasts } from '../../performance/worth'
import { DEFAULTS } from '../../resampling/methods'
import { defaultBootstrap, type BootstrapPlan } from '../../resampling/plan'
import { runInSlices } from '../../resampling/slices'
import type { RunContext } from '../../task'
import type { RecordedSeries, Records } from './records'
import { comparableFigures, type Figures, type Growth, type WorthAndGrowth } from './result'
import { figuresTask, growthTask, bootstrapErrorsTask, rankingTestsTask, worthTask } from './tasks'

/** A band holds every draw in memory for each risk aversion, and more draws than this would not improve it. */
const MOST_DRAWS = 10_000
/** At least this many draws should lie beyond a band's edge, so that its quantile is stable. */
const FEWEST_BEYOND = 10
/** Rough costs in steps of the weighted pass, for each row and contrast. They only size the slices. */
const STEPS = { draw: 0.1, refit: 10, start: 50 }

export interface Bootstrap {
  plan: BootstrapPlan
  seed: number
  alpha: number
}

/** The performance appraisal of some series: their figures and, on request, the worth band and the ranking tests. */
export class Appraisal {
  private constructor(
    readonly figures: Figures,
    private readonly records: Records,
    private readonly context: RunContext,
  ) {}

  static async of(records: Records, given: number | undefined, context: RunContext): Promise<Appraisal> {
    return new Appraisal(await figuresOf(records, given ?? RISK_AVERSION.typical, context), records, context)
  }

  /** Of each series. Null where it has none. */
  get certaintyEquivalents(): (number | null)[] {
    const figures = comparableFigures(this.figures)
    return this.records.series.map((_, index) => figures?.[index].certaintyEquivalent ?? null)
  }

  /** The worth of the first of these series over the second, if any, and their growth. Worth needs a `bootstrap`. */
  async worthAndGrowth(positions: readonly number[], bootstrap?: Bootstrap): Promise<WorthAndGrowth> {
    if (positions.some((position) => this.certaintyEquivalents[position] === null)) return {}
    const [worth, growth] = await Promise.all([
      bootstrap && this.worth(positions, bootstrap),
      this.records.distressMasks ? undefined : this.growth(positions),
    ])
    return { worth, growth }
  }

  /** `worthAndGrowth` for an analysis that has no resampling of its own. */
  async byDefaultBootstrap(positions: readonly number[]): Promise<WorthAndGrowth> {
    const columns = positions.map((position) => this.records.series[position].returns)
    const plan = await defaultBootstrap(
      { columns, pairs: columns.length > 1 ? [[0, 1]] : null },
      this.context.run,
    )
    return this.worthAndGrowth(positions, { plan, seed: DEFAULTS.seed, alpha: DEFAULTS.alpha })
  }

  /** For each series that has a certainty equivalent, by its position. */
  async rankingTests(bootstrap: Bootstrap): Promise<Map<number, RankingTest>> {
    const positions = this.certaintyEquivalents.flatMap((value, position) => (value === null ? [] : position))
    if (positions.length < 2) return new Map()
    const { riskAversion = RISK_AVERSION.typical } = this.figures
    const all = this.investmentsAt(positions)
    const contrasts = range(positions.length).map((a) => ({ a, riskAversion }))
    const errors = await this.errors(all, contrasts, bootstrap)
    const rankingTests = await this.context.run(rankingTestsTask, {
      ...all,
      errors,
      riskAversion,
      alpha: bootstrap.alpha,
    })
    return new Map(positions.map((position, index) => [position, rankingTests[index]]))
  }

  private async worth(positions: readonly number[], bootstrap: Bootstrap): Promise<WorthAndGrowth['worth']> {
    const { riskAversion = RISK_AVERSION.typical } = this.figures
    const pair = this.investmentsAt(positions)
    const errors = await this.errors(pair, worthContrasts(pair, riskAversion), bootstrap)
    const worth = await this.context.run(worthTask, { ...pair, errors, riskAversion, alpha: bootstrap.alpha })
    const [a, b] = positions.map((position) => this.records.series[position].name)
    return [...worth.low, ...worth.high].every(Number.isFinite) ? { a, b, ...worth } : undefined
  }

  private async growth(positions: readonly number[]): Promise<Growth[] | undefined> {
    const series = positions.map((position) => this.records.series[position])
    const groups = this.records.calendars.length > 1 ? series.map((one) => [one]) : [series]
    const growth = await Promise.all(
      groups.map(async (group) => {
        const { rows, paths } = await this.context.run(
          growthTask,
          group.map((one) => this.comparedReturns(one)),
        )
        const dates = rows.map((row) => this.records.calendars[group[0].timeline].dateOf(row))
        return group.map(({ name }, index) => ({ name, dates, ...paths[index] }))
      }),
    )
    return growth.flat().every(({ values }) => values.every(Number.isFinite)) ? growth.flat() : undefined
  }

  private errors(all: Investments, contrasts: Contrast[], { plan, seed, alpha }: Bootstrap) {
    const draws = clamp(plan.draws, Math.ceil(FEWEST_BEYOND / alpha), MOST_DRAWS)
    const size =
      contrasts.length * sum(all.investments.map(({ returns }) => returns.length / all.investments.length))
    const work = {
      total: draws,
      stepsEach: size * (all.investments[0].model ? STEPS.refit : STEPS.draw),
      stepsToStart: size * STEPS.start,
    }
    const job = { ...all, contrasts, plan: { ...plan, draws, recentre: true }, seed }
    return runInSlices(bootstrapErrorsTask, job, work, { ...this.context, progress: () => undefined })
  }

  private investmentsAt(positions: readonly number[]): Investments {
    const { records } = this
    const everyRow = (_: unknown, timeline: number): Float64Array =>
      new Float64Array(records.series.find((one) => one.timeline === timeline)?.returns.length ?? 0).fill(1)
    return {
      investments: positions.map((position) => {
        const series = records.series[position]
        const { timeline, model } = series
        const periodsPerYear = periodsPerYearOf(records, timeline)
        return { returns: this.comparedReturns(series), timeline, model, periodsPerYear }
      }),
      masks: records.distressMasks ?? records.calendars.map(everyRow),
    }
  }

  private comparedReturns({ returns, totalReturns }: RecordedSeries): Float64Array {
    return this.figures.excessPerformance ? returns : totalReturns
  }
}

const periodsPerYearOf = ({ calendars, distressMasks }: Records, timeline: number): number =>
  distressMasks ? 1 : calendars[timeline].periodsPerYear

async function figuresOf(records: Records, riskAversion: number, { run }: RunContext): Promise<Figures> {
  const { series, distressMasks } = records
  const ofReturns = series.filter(({ bases }) => !bases.includes('plain'))
  if (ofReturns.length === 0) return {}
  const listOf = async (key: 'totalReturns' | 'returns'): Promise<Performance[]> => {
    const tracks = ofReturns.map((one) => {
      const counted = (values: Float64Array): Float64Array =>
        distressMasks ? onMask(values, distressMasks[one.timeline]) : values
      return {
        name: one.name,
        totalReturns: counted(one[key]),
        excessReturns: counted(one.returns),
        periodsPerYear: periodsPerYearOf(records, one.timeline),
        isConsecutive: !distressMasks,
      }
    })
    const found = await run(figuresTask, { records: tracks, riskAversion })
    return series.map((one) => found[ofReturns.indexOf(one)] ?? withoutFigures(one.name))
  }
  const bases = new Set(ofReturns.flatMap((one) => one.bases))
  return {
    riskAversion,
    periodsPerYear: periodsPerYearOf(records, 0),
    performance: await listOf('totalReturns'),
    excessPerformance:
      bases.has('lessRiskFree') && bases.has('asGiven') ? await listOf('returns') : undefined,
  }
}
