// The size and the power of each distance, with the default bootstrap and with each way to sharpen it.
import { DISTANCES } from '@core/dominance/distances'
import type { Lab, Simulation, Table } from './lab'
import { percent } from './markdown'

const ORDERS = [1, 2] as const
const ROWS = [120, 500]
const DRAWS = 99
const SIZE = 1000
const POWER = 200

const SHARPENINGS: [label: string, settings: Partial<Simulation>][] = [
  ['None', {}],
  ['Contact set', { contactSet: true }],
  ['Numerical delta', { numericalDelta: true }],
]

/** A fifth of a deviation. */
const SHIFT = { shift: 0.8 }
/** A leads clearly at most returns and trails at the highest, which is the case that sharpening is for. */
const CROSSING = {
  1: { meanOfA: 1.5, deviationOfA: 3.5, meanOfB: 0, deviationOfB: 5 },
  2: { meanOfA: 0.35, deviationOfA: 1.5, meanOfB: 0.7, deviationOfB: 4.5 },
}

/** Each measures how often "A dominates B" is rejected. */
const measuresAt = (order: 1 | 2): Record<string, Simulation> => ({
  'Size, independent': { design: 'twins', replications: SIZE },
  'Size, GARCH': { design: 'garchTwins', replications: SIZE },
  'Power, independent': { design: 'twins', parameters: SHIFT, replications: POWER },
  'Power, GARCH': { design: 'garchTwins', parameters: SHIFT, replications: POWER },
  'Power, crossing': {
    design: 'twoFunds',
    test: 'dominance',
    parameters: CROSSING[order],
    replications: POWER,
  },
})

const VARIANTS = DISTANCES.flatMap((distance) =>
  SHARPENINGS.map(([label, sharpening]) => ({
    labels: [`\`${distance}\``, label],
    settings: { distance, resampling: { draws: DRAWS }, ...sharpening },
  })),
)

async function ratesOf(
  lab: Lab,
  simulations: readonly Simulation[],
  settings: Partial<Simulation>,
): Promise<string[]> {
  const cells = []
  for (const simulation of simulations)
    cells.push(percent((await lab.simulate({ ...simulation, ...settings }))[0].rate))
  return cells
}

export const distances: Table = {
  name: 'distances',
  columns: ['Distance', 'Sharpening', 'Order', 'Rows', ...Object.keys(measuresAt(1))],
  async *rows(lab) {
    for (const { labels, settings } of VARIANTS)
      for (const criterion of ORDERS)
        for (const rows of ROWS) {
          const test = { ...settings, criterion, sampleSizes: [rows] }
          const rates = await ratesOf(lab, Object.values(measuresAt(criterion)), test)
          yield [...labels, String(criterion), String(rows), ...rates]
        }
  },
}

const HARDER = [
  [1, 60],
  [2, 60],
  [3, 120],
  [6, 120],
] as const

/** The size on GARCH rows, where the sample is shorter or the order higher. */
export const harderDistances: Table = {
  name: 'harder-distances',
  columns: ['Distance', 'Sharpening', ...HARDER.map(([order, rows]) => `Order ${order}, ${rows} rows`)],
  async *rows(lab) {
    const simulations = HARDER.map(([criterion, rows]): Simulation => ({
      design: 'garchTwins',
      criterion,
      sampleSizes: [rows],
      replications: SIZE,
    }))
    for (const { labels, settings } of VARIANTS)
      yield [...labels, ...(await ratesOf(lab, simulations, settings))]
  },
}
