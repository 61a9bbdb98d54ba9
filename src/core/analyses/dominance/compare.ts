import { distressMask, distressSummary, onMask, usableThresholds } from '../../data/distress'
import { areIdentical } from '../../data/sampleChecks'
import { USUAL_DISTANCE } from '../../dominance/distances'
import { InputError } from '../../errors'
import { mean, sum } from '../../numeric'
import { defaultOf } from '../../options/option'
import { volatilityWarnings } from '../../resampling/measured'
import { bootstrapBeside, resolvePlan } from '../../resampling/plan'
import { resamplingWarnings, sizeWarnings } from '../../resampling/warnings'
import { stepOf, type RunContext, type RunTask } from '../../task'
import { quote } from '../../text'
import { resolvedCriterionOptions } from '../common/criterionOptions'
import { checkDistance } from './checkDistance'
import { checkRangeHoldsReturns, criterionRangeOf } from './checkRange'
import { falseAlarmWarnings } from './findings/falseAlarms'
import { claimOf, pValuesBehindHeadline, tiersOf, undominatedOf } from './findings/pairVerdict'
import { splitPartialMoments } from './findings/partialMoments'
import { endConditionWarnings, thinWindowWarnings, unusedSettingWarnings } from './findings/warnings'
import { convergenceWarnings, fitResiduals, readyToRefit } from './fitResiduals'
import { distressTargetOption, dominanceSchema, type DominanceOptions } from './options'
import { adjustmentOf, judgePairs, maximalityOf } from './pairTests/adjust'
import { pairsAmong, type ComparedSeries, type PairwiseProblem, type Pair } from './pairTests/problem'
import { testPairs, type PairJob, type TestedPairs } from './pairTests/testPairs'
import { preliminaryOf } from './preliminary'
import type { DominanceResult, Findings, Preliminary } from './result'
import type { Rows } from './rows'

/** The costly part of a comparison, which is cached. It depends on neither the pair in focus nor risk aversion. */
export interface PairwiseResults {
  result: Omit<DominanceResult, 'focus'>
  /** One job for each distress threshold, or a single one without distress. */
  jobs: PairJob[]
  firstPair: TestedPairs['firstPair']
}

/** Work that needs the jobs but not their outcome. It shares the pool with the tests, where later it would run alone. */
export type Meanwhile<Value> = (
  jobs: readonly PairJob[],
  sample: Pick<Preliminary, 'residuals' | 'distress'>,
) => Promise<Value>

export async function compareAll(
  options: DominanceOptions,
  rows: Rows,
  given: RunContext,
  meanwhile?: Meanwhile<unknown>,
): Promise<PairwiseResults> {
  const { kind, criterion, alpha, seed, distress, paired = defaultOf(dominanceSchema.shape.paired) } = options
  checkDistance(options)
  const names = rows.inputSeries.map(({ name }) => name)
  const allPairs = pairsAmong(names.length)
  const usable = distress && usableThresholds(distress, rows.conditions)
  const {
    comparedSeries: fitted,
    residuals,
    warnings: modelWarnings,
  } = await fitResiduals(options, rows, given.run)
  const columns = fitted.map(({ values }) => values)
  if (paired) checkDistinct(names, rows.summary, columns, allPairs, residuals ? 'residuals' : 'returns')

  const problemsWith = (comparedSeries: ComparedSeries[]): PairwiseProblem[] =>
    problemsOf(options, rows, comparedSeries, usable?.thresholds, residuals !== undefined)
  const [unrefitted] = problemsWith(fitted)
  const observations = observationsIn(unrefitted)
  const samples = paired
    ? undefined
    : rows.timelines.map(({ from, to }, index) => ({
        name: names[index],
        observations: sum(unrefitted.masks[index]),
        from,
        to,
      }))
  const inDistress = usable && distressSummary(rows.conditions, usable.thresholds[0])
  const dataWarnings = [...rows.warnings, ...(usable?.warnings ?? []), ...modelWarnings]
  const described = { criterion, series: names, ...rows.summary, observations }
  const preliminary = await preliminaryOf(
    {
      ...described,
      samples,
      residuals,
      distress: inDistress,
      warnings: dataWarnings,
      riskAversion: options.riskAversion,
    },
    rows,
    unrefitted,
    given,
  )
  const soFar = preliminary && (() => preliminary)
  const context: RunContext = { ...given, progress: (share) => given.progress(share, soFar) }
  // The block size of many pairs takes seconds, during which the preliminary result must be on offer too.
  const prepare: RunTask = (task, input) => given.run(task, input).finally(() => soFar && context.progress(0))

  const contrasts = { columns, pairs: paired ? allPairs : null }
  const plan = await resolvePlan(options.resampling, contrasts, prepare)
  const bootstrap = await bootstrapBeside(plan, contrasts, prepare)
  const comparedSeries = await Promise.all(fitted.map((one) => readyToRefit(one, plan, seed, prepare)))
  const setting = { plan, rows: Math.min(...columns.map(({ length }) => length)), alpha }
  const [contactSet, numericalDelta] = (['contactSet', 'numericalDelta'] as const).map(
    (key) => (options[key] ?? defaultOf(dominanceSchema.shape[key])) && plan.method !== 'subsample',
  )
  const problems = problemsWith(comparedSeries)
  problems.forEach(checkRangeHoldsReturns)

  const jobs = problems.map((problem) => ({
    ...setting,
    problem,
    bootstrap,
    seed,
    contactSet,
    numericalDelta,
  }))
  const [, runs] = await Promise.all([
    meanwhile?.(jobs, { residuals, distress: inDistress }),
    testEach(jobs, allPairs, names, context),
  ])
  const [{ job, tested, findings }] = runs
  const { pairs } = findings
  const { warnings: adjustmentWarnings, ...adjustment } = adjustmentOf(tested, setting)
  const target = distress?.target ?? defaultOf(distressTargetOption)
  const result: PairwiseResults['result'] = {
    kind,
    ...described,
    alpha,
    seed,
    resampling: plan,
    ...resolvedCriterionOptions(options),
    distance: options.distance ?? USUAL_DISTANCE,
    contactSet,
    numericalDelta,
    paired,
    samples,
    residuals,
    ...adjustment,
    ...findings,
    distress: usable &&
      inDistress && {
        ...inDistress,
        target,
        partialMoments: splitPartialMoments(job.problem, names, target),
        thresholds: runs.map((run, index) => ({
          threshold: usable.thresholds[index],
          observations: observationsIn(run.job.problem),
          ...run.findings,
        })),
      },
    warnings: [
      ...dataWarnings,
      ...convergenceWarnings(tested.unconverged),
      ...unusedSettingWarnings(options),
      ...resamplingWarnings(
        options.resampling,
        setting,
        pValuesBehindHeadline({ pairs, series: names, alpha }),
      ),
      ...(names.length > 2
        ? []
        : pairs.flatMap((test, side) =>
            sizeWarnings(quote(claimOf(test)), test.pValue, tested.firstPair[side], alpha),
          )),
      ...(await volatilityWarnings(plan, contrasts, context.run)),
      ...falseAlarmWarnings(job, pairs),
      ...(usable ? thinWindowWarnings(plan, job.problem) : []),
      ...endConditionWarnings(pairs),
      ...adjustmentWarnings,
    ],
  }
  return { result, jobs, firstPair: tested.firstPair }
}

async function testEach(
  jobs: readonly PairJob[],
  allPairs: Pair[],
  names: readonly string[],
  context: RunContext,
) {
  const runs = []
  for (const [index, job] of jobs.entries()) {
    const tested = await testPairs(job, allPairs, stepOf(context, index, jobs.length))
    runs.push({ job, tested, findings: findingsOf(tested, names, job) })
  }
  return runs
}

const observationsIn = ({ masks }: PairwiseProblem): number => sum(masks.map(sum))

function findingsOf(tested: TestedPairs, names: readonly string[], job: PairJob): Findings {
  const { comparedSeries, masks } = job.problem
  const pairs = judgePairs(tested, names, job)
  return {
    pairs,
    maximality: maximalityOf(tested, job),
    undominated: undominatedOf(names, pairs),
    tiers: tiersOf(names, pairs),
    means: comparedSeries.map(({ values, timeline }) => mean(onMask(values, masks[timeline]))),
  }
}

function checkDistinct(
  names: readonly string[],
  { backtests = [] }: Rows['summary'],
  columns: readonly Float64Array[],
  pairs: readonly Pair[],
  what: string,
): void {
  const duplicate = pairs.find(([a, b]) => areIdentical({ returns: columns[a] }, { returns: columns[b] }))
  if (!duplicate) return
  const [a, b] = duplicate.map((index) => quote(names[index]))
  if (duplicate.every((index) => backtests.some(({ name }) => name === names[index]))) {
    throw new InputError(
      `The backtests ${a} and ${b} have the same record, so there is nothing to compare. If one could hold more assets, its aim never made use of them. Try another aim in both, or leave one out.`,
    )
  }
  throw new InputError(
    `${a} and ${b} have the same ${what} on the chosen rows, so there is nothing to compare. Leave one out.`,
  )
}

/** One for each distress threshold, or else one on all rows. */
function problemsOf(
  options: DominanceOptions,
  rows: Rows,
  comparedSeries: ComparedSeries[],
  thresholds: number[] | undefined,
  areResiduals: boolean,
): PairwiseProblem[] {
  const { distance } = options
  if (!thresholds) {
    const masks = rows.timelines.map(({ observations }) => new Float64Array(observations).fill(1))
    return [{ comparedSeries, masks, criterionRange: criterionRangeOf(options), distance }]
  }
  return thresholds.map((threshold) => ({
    comparedSeries,
    masks: rows.conditions.map((condition) => distressMask(condition, threshold)),
    criterionRange: criterionRangeOf(options, areResiduals ? Infinity : threshold),
    distance,
  }))
}
