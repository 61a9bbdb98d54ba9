import { spawnSync } from 'node:child_process'
import { afterAll, expect, test } from 'vitest'
import { scratchFolder } from '../support/scratch'
import { hasShared, shared } from '../support/shared'

const scratch = scratchFolder()
afterAll(scratch.remove)

const reporter = scratch.write(
  'peak.cjs',
  `process.on('exit', () => console.error('Peak kB', process.resourceUsage().maxRSS))`,
)

test.skipIf(!hasShared).each([
  ['6_Portfolios_2x3.CSV', 6],
  ['25_Portfolios_5x5.csv', 25],
  ['100_Portfolios_10x10.txt', 74],
  ['49_Industry_Portfolios.csv', 42],
])('five criteria run on %s to the end, in under 1 GB', (file, assets) => {
  const study = {
    data: [file, 'F-F_Research_Data_Factors.CSV'].map((name) => ({ file: shared(`data/french/${name}`) })),
    analyses: [1, 2, 3, 'prospect', 'markowitz'].map((criterion) => ({
      kind: 'efficiency',
      criterion,
      benchmark: 'Mkt',
      assets: { source: 0 },
      from: '1930',
      to: '2012',
      riskFree: 'RF',
      missing: 'dropSeries',
      effort: 'quick',
      resampling: { draws: 24 },
    })),
  }
  const words = ['run', scratch.write('study.json', JSON.stringify(study)), '--json', '--threads', '2']
  const { stdout, stderr } = spawnSync(process.execPath, ['-r', reporter, 'out/main/cli.cjs', ...words], {
    encoding: 'utf8',
  })
  const { results } = JSON.parse(stdout)
  expect(Number(stderr.match(/Peak kB (\d+)\s*$/)[1])).toBeLessThan(1e6)
  for (const { observations, weights, statisticBounds, pValueBounds, pValue } of results) {
    expect([observations, Object.keys(weights).length]).toEqual([996, assets])
    expect(statisticBounds[1]).toBeGreaterThanOrEqual(statisticBounds[0])
    expect([pValueBounds[0], pValue, pValueBounds[1]].toSorted((x, y) => x - y)[1]).toBe(pValue)
  }
  // The losses are a part of order 2's range.
  expect(results[4].sides.loss).toBeLessThanOrEqual(results[1].statistic + 1e-9)
})
