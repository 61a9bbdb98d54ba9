import { listedThresholds } from '../../data/distress'
import { sum, range } from '../../numeric'
import { WORK_OF_EFFORT } from '../../portfolio/model/effort'
import { costOfFigures, MICRO, MILLI, NANO, sizeOfSample, type CostModel } from '../common/cost'
import { lengthsOf } from './backtest/options'
import type { PortfolioOptions } from './options'
import { chooseRows } from './rows'

/** A frontier takes about as long as this many fits. */
const FITS_PER_FRONTIER = 12

/** The chance of a shortfall needs an integer program, which stops after a count of nodes. */
const countsShortfalls = ({ objective, degree }: PortfolioOptions): boolean =>
  objective === 'lpm' && degree === 0

function costOfFit(options: PortfolioOptions, rows: number, assets: number): number {
  const { objective, degree, effort } = options
  if (countsShortfalls(options)) return WORK_OF_EFFORT[effort] * Math.min(2, 0.3 * MILLI * rows * assets)
  const isQuadratic = objective === 'variance' || (objective === 'lpm' && degree === 2)
  return 3 * MILLI + MICRO * rows * assets + (isQuadratic ? 12 * NANO * assets ** 3 : 0)
}

export const portfolioCost: CostModel<PortfolioOptions> = {
  sizeOf: (options, sources) => sizeOfSample(chooseRows(options, sources)),
  costOf(options, size) {
    const { backtest, distress, maximumTrade } = options
    const { rows, series: assets, frequency = 'undated' } = size
    if (!backtest) {
      const fits =
        (distress ? listedThresholds(distress).length : 1) +
        (countsShortfalls(options) ? 1 : FITS_PER_FRONTIER)
      return { serial: costOfFigures(size) + fits * costOfFit(options, rows, assets), parallel: 0 }
    }
    const { window, hold } = lengthsOf(backtest, { frequency, rows, isInDistress: distress !== undefined })
    const fitting = sum(
      range(Math.max(0, Math.ceil((rows - window) / hold))).map((fit) =>
        costOfFit(options, window + (backtest.expanding ? fit * hold : 0), assets),
      ),
    )
    // Under a limit on trading each fit waits for the one before it.
    const parallel = maximumTrade === undefined ? fitting : 0
    return { serial: costOfFigures(size) + fitting - parallel, parallel }
  },
}
