import type { Analysis } from '../analysis'
import { mixesInBrief } from '../common/briefMethod'
import { defaultBandMethod } from '../performance/table'
import { computePortfolio } from './compute'
import { portfolioSchema, type PortfolioOptions } from './options'
import { presentPortfolio } from './present'
import type { PortfolioResult } from './result'
import { chooseRows } from './rows'
import { buildTask, frontierTask } from './tasks'

export const portfolio = {
  schema: portfolioSchema,
  tasks: [buildTask, frontierTask],
  compute: computePortfolio,
  present: presentPortfolio,
  methodInBrief: (result) =>
    [
      'weights chosen with hindsight on these rows, rebalanced each period without costs.',
      mixesInBrief(result),
      ...defaultBandMethod(result),
    ].join(' '),
  distressConditions: (options, sources) => chooseRows(options, sources).conditions,
} satisfies Analysis<PortfolioOptions, PortfolioResult>
