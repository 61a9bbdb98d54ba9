import type { Analysis } from '../analysis'
import { mixesInBrief } from '../common/briefMethod'
import { defaultBandMethod } from '../performance/table'
import { fitsTask } from './backtest/fits'
import { backtestInBrief } from './backtest/method'
import { computePortfolio } from './compute'
import { portfolioCost } from './cost'
import type { PortfolioOptions } from './options'
import { presentPortfolio } from './present'
import type { PortfolioResult } from './result'
import { chooseRows } from './rows'
import { buildTask, frontierTask } from './tasks'

export const portfolio = {
  tasks: [buildTask, frontierTask, fitsTask],
  cost: portfolioCost,
  compute: computePortfolio,
  present: presentPortfolio,
  methodInBrief: (result) =>
    (result.backtest
      ? [backtestInBrief(result, result.backtest), mixesInBrief(result)]
      : [
          'weights chosen with hindsight on these rows, rebalanced each period without costs.',
          mixesInBrief(result),
          ...defaultBandMethod(result),
        ]
    ).join(' '),
  distressConditions: (options, sources) => chooseRows(options, sources).conditions,
} satisfies Analysis<PortfolioOptions, PortfolioResult>
