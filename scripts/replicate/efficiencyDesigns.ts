// The published figures are from Scaillet and Topaloglou (2008) and from Arvanitis and Topaloglou (2015).
import type { Lab, Simulation, Table } from './lab'
import { nameOf, percent, withError } from './markdown'

async function withAndWithoutRecentring(lab: Lab, settings: Simulation): Promise<string[]> {
  const cells = []
  for (const recentre of [true, false]) {
    const resampling = { method: 'block', blockSize: 10, recentre } as const
    cells.push(withError((await lab.simulate({ ...settings, approach: 'oneDraw', resampling }))[0]))
  }
  return cells
}

/** Table 5.1 of Scaillet and Topaloglou, in percent, for blocks of 10, 4 and 16. */
// prettier-ignore
const AUTOREGRESSIONS = [
  { design: 'varEqual', criterion: 1, firstWeight: 1, printed: [4.33, 4, 5.33] },
  { design: 'varEqual', criterion: 1, firstWeight: 0.5, printed: [96.66, 97.66, 95.33] },
  { design: 'varEqual', criterion: 1, firstWeight: 0, printed: [97.33, 97.66, 96.66] },
  { design: 'varUnequal', criterion: 2, firstWeight: 1, printed: [4, 3.66, 4.66] },
  { design: 'varUnequal', criterion: 2, firstWeight: 0.5, printed: [98.33, 98.66, 96.33] },
  { design: 'varUnequal', criterion: 2, firstWeight: 0, printed: [98.66, 98.33, 97.66] },
] as const

export const autoregression: Table = {
  name: 'autoregression',
  columns: [
    'Order',
    'Weight of Asset 1',
    'Published',
    'Recentred',
    'Not recentred',
    'Blocks of 4 and 16',
    'Published',
  ],
  async *rows(lab) {
    for (const { design, criterion, firstWeight, printed } of AUTOREGRESSIONS) {
      const settings = { design, parameters: { firstWeight }, sampleSizes: [460], replications: 500 }
      const others = await lab.simulate({
        ...settings,
        approach: 'oneDraw',
        resampling: { method: 'block' },
        blockSizes: [4, 16],
      })
      const [main, ...rest] = printed.map((figure) => figure.toFixed(1))
      const ours = await withAndWithoutRecentring(lab, settings)
      yield [
        String(criterion),
        String(firstWeight),
        main,
        ...ours,
        others.map(({ rate }) => percent(rate)).join(', '),
        rest.join(', '),
      ]
    }
  },
}

/** Table 1 of Arvanitis and Topaloglou, in percent, for blocks of 10 and each of `SYSTEM_ROWS`. */
const SYSTEMS = [
  { design: 'garchEfficient', criterion: 'prospect', printed: [3.7, 2.8, 2.5] },
  { design: 'garchEfficient', criterion: 'markowitz', printed: [4.7, 4.1, 2.9] },
  { design: 'garchInefficient', criterion: 'prospect', printed: [95.7, 97.1, 98.4] },
  { design: 'garchInefficient', criterion: 'markowitz', printed: [94.6, 95.2, 96.3] },
] as const
const SYSTEM_ROWS = [200, 500, 1000]

export const garchSystem: Table = {
  name: 'garch-system',
  columns: ['Measure', 'Criterion', 'Rows', 'Published', 'Recentred', 'Not recentred'],
  async *rows(lab) {
    for (const { design, criterion, printed } of SYSTEMS) {
      for (const [index, rows] of SYSTEM_ROWS.entries()) {
        const ours = await withAndWithoutRecentring(lab, {
          design,
          criterion,
          sampleSizes: [rows],
          replications: 200,
        })
        yield [
          design === 'garchEfficient' ? 'Size' : 'Power',
          nameOf(criterion),
          String(rows),
          printed[index].toFixed(1),
          ...ours,
        ]
      }
    }
  },
}
