// Linton, Post and Whang (2005), section 7.1, on the second and ninth of French's beta deciles.
import { FILES } from '../dataFolder'
import type { Simulation, Table } from './lab'
import { withError } from './markdown'

const NEEDS = [FILES.betas, FILES.factors]
const MOMENTS = { assets: ['Dec 2', 'Dec 9'], riskFree: 'RF', to: '2002-12', sampleSizes: [100, 500] }

export const ownMoments: Table = {
  name: 'beta-deciles',
  needs: NEEDS,
  columns: ['Portfolio', 'Null', 'Rows', 'Their test', 'Median p', 'Marginal utility', 'Median p'],
  async *rows(lab) {
    for (const design of ['ownTangency', 'ownEqual'] as const) {
      const published: Simulation = {
        test: 'lintonPostWhang',
        resampling: { method: 'iid', draws: 39 },
        replications: 100,
      }
      const theirs = await lab.simulate({ design, ...MOMENTS, ...published }, NEEDS)
      const ours = await lab.simulate({ design, ...MOMENTS, replications: 400 }, NEEDS)
      for (const [index, { truth, sampleSize }] of theirs.entries()) {
        const figures = [theirs[index], ours[index]].flatMap((rate) => [
          withError(rate),
          rate.medianPValue.toFixed(3),
        ])
        yield [design === 'ownEqual' ? 'Equal weights' : 'Tangency', truth, String(sampleSize), ...figures]
      }
    }
  },
}
