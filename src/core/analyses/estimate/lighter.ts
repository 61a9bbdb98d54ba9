import { listedThresholds } from '../../data/distress'
import { isIntegral } from '../../dominance/distances'
import { defaultMethodOf, DEFAULTS } from '../../resampling/methods'
import { countOf } from '../../text'
import type { Size } from '../common/cost'
import { lengthsOf } from '../portfolio/backtest/options'
import type { PortfolioOptions } from '../portfolio/options'
import type { AnalysisOptions } from '../registry'
import type { SimulationOptions } from '../simulation/options'

/** One setting with a value that may take less time. */
export interface Lighter {
  setting: string
  /** Says what the lighter value is, as in "with 1,000 draws". */
  change: string
  options?: Partial<AnalysisOptions>
  size?: Partial<Size>
}

/** Neighbouring windows and fits share most of their rows, so this many times fewer lose little. */
const THINNING = { windows: 10, fits: 4 }

const half = (count: number): number => Math.ceil(count / 2)
const lighter = (setting: string, change: string, options: object): Lighter => ({ setting, change, options })

/** A choice goes back to its default, and an amount is reduced. */
export function lighterSettings(options: AnalysisOptions, size: Size): Lighter[] {
  return [
    ...ofMethod(options),
    ...(options.kind === 'simulation' ? ofSimulation(options) : ofData(options, size)),
    ...(options.kind === 'portfolio' ? ofPortfolio(options, size) : []),
  ]
}

function* ofMethod(options: AnalysisOptions): Generator<Lighter> {
  const test = 'test' in options ? options.test : options.kind
  if (test === 'lintonPostWhang') {
    const toDefault = { test: 'marginalUtility', resampling: {} }
    yield lighter('the test (test)', 'with the marginal-utility test', toDefault)
  }
  if ('resampling' in options) {
    const { method, draws = DEFAULTS.draws } = options.resampling
    if (method === 'subsample' && defaultMethodOf(test) !== method) {
      const resampling = { method: DEFAULTS.method }
      yield lighter('the resampling (resampling.method)', 'with a bootstrap', { resampling })
    }
    const resampling = { ...options.resampling, draws: DEFAULTS.draws }
    if (draws > DEFAULTS.draws)
      yield lighter('the number of draws (resampling.draws)', `with ${countOf(DEFAULTS.draws, 'draw')}`, {
        resampling,
      })
  }
  if ('rolling' in options && options.rolling) {
    const rolling = { ...options.rolling, step: THINNING.windows * options.rolling.step }
    yield lighter(
      'the step (rolling.step) between the windows',
      `with a step of ${countOf(rolling.step, 'row')}`,
      { rolling },
    )
  }
  if ('criterion' in options && options.criterion !== 2)
    yield lighter('the class of investors (criterion)', 'for all who are risk-averse', { criterion: 2 })
  if ('effort' in options && options.effort === 'thorough')
    yield lighter('the effort (effort)', 'at the standard effort', { effort: 'standard' })
  if ('distance' in options && isIntegral(options.distance))
    yield lighter('the distance between the curves (distance)', 'with the widest gap', {
      distance: undefined,
    })
  if ('contactSet' in options && options.contactSet)
    yield lighter('the contact set (contactSet)', 'without it', { contactSet: false })
  if ('numericalDelta' in options && options.numericalDelta)
    yield lighter('the numerical delta method (numericalDelta)', 'without it', { numericalDelta: false })
  if ('residuals' in options && options.residuals)
    yield lighter('the model that is fitted to each series (residuals)', 'without it', {
      residuals: undefined,
    })
}

function* ofData(
  options: Exclude<AnalysisOptions, SimulationOptions>,
  { rows, series }: Size,
): Generator<Lighter> {
  if ('distress' in options && options.distress) {
    const distress = { ...options.distress, threshold: listedThresholds(options.distress)[0] }
    yield lighter('the list of thresholds (distress.threshold)', 'with the first alone', { distress })
  }
  if (series > 3) {
    const setting = 'series' in options ? 'the number of series' : 'the number of assets'
    yield { setting, change: 'with half of them', size: { series: half(series) } }
  }
  // With windows, half the rows may leave hardly any, and their step is the setting to name.
  if (('rolling' in options && options.rolling) || ('backtest' in options && options.backtest)) return
  yield {
    setting: 'the length of the period (from, to)',
    change: 'with half of the rows',
    size: { rows: half(rows) },
  }
}

function* ofSimulation({ replications, sampleSizes }: SimulationOptions): Generator<Lighter> {
  yield lighter('the number of replications (replications)', 'with half of them', {
    replications: half(replications),
  })
  const smaller = sampleSizes.filter((size) => size < Math.max(...sampleSizes))
  if (smaller.length > 0)
    yield lighter('the largest of the sample sizes (sampleSizes)', 'without it', { sampleSizes: smaller })
}

function* ofPortfolio(
  { backtest, degree, distress }: PortfolioOptions,
  { rows, frequency = 'undated' }: Size,
): Generator<Lighter> {
  if (degree === 0) yield lighter('the aim', 'for the least mean shortfall', { degree: 1 })
  if (!backtest) return
  const lengths = lengthsOf(backtest, { frequency, rows, isInDistress: distress !== undefined })
  const hold = THINNING.fits * lengths.hold
  yield lighter('how often it fits (backtest.hold)', `with a fit every ${countOf(hold, 'row')}`, {
    backtest: { ...backtest, hold },
  })
  if (backtest.expanding)
    yield lighter('the growing window (backtest.expanding)', 'with a window of one length', {
      backtest: { ...backtest, expanding: false },
    })
}
