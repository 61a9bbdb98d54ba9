import { distressMask, distressSummary, onMask, usableThresholds } from '../../data/distress'
import type { Mix } from '../../data/options'
import type { NamedReturns, SampleSummary } from '../../data/sampleModel'
import type { Source } from '../../data/source'
import { DEGREES, lowerPartialMoment } from '../../dominance/partialMoments'
import { InputError } from '../../errors'
import { mean, TIE, weightedSum } from '../../numeric'
import { defaultOf } from '../../options/option'
import { groupsOf } from '../../portfolio/feasible/feasibleSet'
import { riskPointOf, type RiskMeasure } from '../../portfolio/minimumRisk/leastRisk'
import { WORK_OF_EFFORT } from '../../portfolio/model/effort'
import type { RunContext } from '../../task'
import { quote } from '../../text'
import { unheldWarnings } from '../benchmarkTest/unheldWarnings'
import { momentsOf } from '../common/holdings'
import { limitsInWords } from '../common/limits'
import { byName } from '../common/riskless'
import { Appraisal } from '../performance/compute'
import { mixOf, recordsOf } from '../performance/records'
import { portfolioSchema, type PortfolioOptions } from './options'
import type { BuiltPortfolio, PortfolioResult, ReturnProfile } from './result'
import { chooseRows } from './rows'
import { buildTask, frontierTask } from './tasks'
import { resultWarnings } from './warnings'

export async function computePortfolio(
  options: PortfolioOptions,
  sources: readonly Source[],
  context: RunContext,
): Promise<PortfolioResult> {
  const { kind, objective, minimumMean, effort, distress, name = 'Built portfolio' } = options
  const { target = defaultOf(portfolioSchema.shape.target) } = options
  checkSettings(options, sources)
  const sample = chooseRows(options, sources)
  const names = sample.listed.map((asset) => asset.name)
  const groups = groupsOf(options, names, sample.summary.dropped.series)
  const degree =
    objective === 'variance'
      ? undefined
      : objective === 'lpm'
        ? (options.degree ?? defaultOf(portfolioSchema.shape.degree))
        : 1
  const measure: RiskMeasure =
    degree === undefined ? { objective: 'variance' } : { objective: 'lpm', degree, target }
  const usable = distress && usableThresholds(distress, sample.conditions)
  const masks = usable?.thresholds.map((threshold) => distressMask(sample.conditions[0], threshold)) ?? [
    undefined,
  ]

  const runs = []
  for (const mask of masks) {
    const onRows = (series: NamedReturns): NamedReturns =>
      mask ? { ...series, returns: onMask(series.returns, mask) } : series
    const [listed, benchmark] = [sample.listed.map(onRows), sample.required.map(onRows).at(0)]
    const assets = listed.map(({ returns }) => returns)
    const aim = {
      minimumMean,
      effort: WORK_OF_EFFORT[effort],
      benchmark: objective === 'dominate' ? benchmark?.returns : undefined,
    }
    const { solution, ...extras } = await context.run(buildTask, { assets, groups, measure, ...aim })
    const built: BuiltPortfolio = {
      ...solution,
      weights: Object.fromEntries(names.map((asset, index) => [asset, solution.weights[index]])),
      certified: solution.riskBounds[1] - solution.riskBounds[0] < TIE,
    }
    runs.push({
      built,
      weights: solution.weights,
      listed,
      benchmark,
      assets,
      returns: weightedSum(assets, solution.weights),
      ...extras,
    })
    context.progress(runs.length / (masks.length + 1))
  }
  const [{ built, weights, listed, benchmark, assets, returns, curves, riskless, warnings }] = runs
  const frontier = await context.run(frontierTask, {
    assets,
    groups,
    measure,
    // A mix that is built to dominate need not have the least risk at its mean, so it may lie off the frontier.
    extras:
      objective === 'dominate' && benchmark
        ? { means: [built.mean, mean(benchmark.returns)] }
        : { known: [riskPointOf(returns, measure)] },
  })
  const appraised = [...sample.required, mixOf(name, sample.listed, weights)]
  const appraisal = await Appraisal.of(recordsOf(sample, appraised, masks[0]), options.riskAversion, context)
  const profile = (series: NamedReturns): ReturnProfile => profileOf(series, target)
  const result: PortfolioResult = {
    kind,
    name,
    objective,
    degree,
    target,
    minimumMean,
    effort,
    assets: names,
    benchmark: benchmark?.name,
    ...limitsInWords(options, groups, names),
    ...sample.summary,
    observations: returns.length,
    ...built,
    series: asSeries(name, built, sample.summary),
    distress: usable && {
      ...distressSummary(sample.conditions, usable.thresholds[0]),
      thresholds: runs.map((run, index) => ({
        threshold: usable.thresholds[index],
        observations: run.returns.length,
        ...run.built,
      })),
    },
    warnings: [
      ...sample.warnings,
      ...(usable?.warnings ?? []),
      ...warnings,
      ...unheldWarnings(options, sources),
    ],
    profiles: {
      portfolio: profile({ name, returns }),
      benchmark: benchmark && profile(benchmark),
      assets: listed.map(profile),
    },
    frontier,
    riskless: byName(riskless, names),
    curves,
    ...appraisal.figures,
    ...(await appraisal.byDefaultBootstrap(benchmark ? [1, 0] : [0])),
  }
  return { ...result, warnings: [...result.warnings, ...resultWarnings(options, result)] }
}

function checkSettings({ name, objective, benchmark }: PortfolioOptions, sources: readonly Source[]): void {
  if (objective === 'dominate' && benchmark === undefined)
    throw new InputError('There is no portfolio to beat. Choose one (benchmark), or another objective.')
  if (name !== undefined && sources.some(({ series }) => series.some((one) => one.name === name)))
    throw new InputError(`${quote(name)} is already the name of a series. Give the portfolio another name.`)
}

const profileOf = ({ name, returns }: NamedReturns, target: number): ReturnProfile => ({
  name,
  ...momentsOf(returns),
  partialMoments: DEGREES.map((degree) => lowerPartialMoment(returns, degree, target)),
})

/** A mix may hold only imported series, so an asset that is itself a mix is expanded into its components. */
function asSeries(name: string, { weights }: BuiltPortfolio, { mixes, from, to }: SampleSummary): Mix {
  const total = new Map<string, number>()
  for (const [asset, weight] of Object.entries(weights).filter(([, held]) => held !== 0)) {
    const parts = mixes.findLast((mix) => mix.name === asset)?.weights ?? { [asset]: 1 }
    for (const [part, share] of Object.entries(parts))
      total.set(part, (total.get(part) ?? 0) + weight * share)
  }
  return { name, weights: Object.fromEntries(total), fitted: { from, to } }
}
