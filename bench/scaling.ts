import { median } from '@core/numeric'
import { CASES, EFFICIENCY, marketStudy } from './efficiency'
import { duration, verdict } from './figures'
import { DAILY_ROWS, pairStudy } from './pairs'
import type { Rig, Study, Table } from './rig'

const MOST_GROWTH = 12
const LEAST_GAIN = 1.7
const ROUNDS = 3

export const GROWTH: Table = {
  name: 'growth',
  columns: ['Two series, order 2', 'Before', 'After', 'Ratio', 'Target', ''],
  async *rows(rig) {
    const secondsAt = async (rows: number, draws: number) =>
      (await rig.time(pairStudy(rig, 2, rows, { draws }))).seconds
    const steps: [name: string, rows: number, draws: number][][] = [
      [
        ['T from 3,131 to 31,310', 10 * DAILY_ROWS, 1000],
        ['T from 31,310 to 313,100', 100 * DAILY_ROWS, 1000],
      ],
      [
        ['Draws from 1,000 to 10,000', DAILY_ROWS, 10_000],
        ['Draws from 10,000 to 100,000', DAILY_ROWS, 100_000],
      ],
    ]
    const first = await secondsAt(DAILY_ROWS, 1000)
    for (const ladder of steps) {
      let before = first
      for (const [name, rows, draws] of ladder) {
        const after = await secondsAt(rows, draws)
        const ratio = after / before
        yield [
          name,
          duration(before),
          duration(after),
          `${ratio.toFixed(1)}×`,
          `${MOST_GROWTH}×`,
          verdict(ratio <= MOST_GROWTH),
        ]
        before = after
      }
    }
  },
}

const LONG_CASES: [name: string, study: (rig: Rig) => Study][] = [
  ['49 series, all pairs, T = 996', (rig) => pairStudy(rig, 49, 996)],
  ...CASES.filter(({ target }) => target > 2 && target <= 20).map((one): [string, (rig: Rig) => Study] => [
    one.name,
    (rig) => marketStudy(rig, one),
  ]),
]

export const THREADS: Table = {
  name: 'threads',
  needs: EFFICIENCY.needs,
  columns: ['Case', 'One thread', 'Two', 'Gain', 'Target', ''],
  async *rows(rig) {
    const single = rig.withOneThread()
    try {
      for (const [name, studyOn] of LONG_CASES) {
        // In turns, so that a slow spell of the machine falls on both.
        const rounds: number[][] = []
        while (rounds.length < ROUNDS)
          rounds.push([(await single.time(studyOn(single))).seconds, (await rig.time(studyOn(rig))).seconds])
        const [one, two] = [0, 1].map((side) => median(rounds.map((round) => round[side])))
        const gain = one / two
        yield [
          name,
          duration(one),
          duration(two),
          `${gain.toFixed(2)}×`,
          `${LEAST_GAIN}×`,
          verdict(gain >= LEAST_GAIN),
        ]
      }
    } finally {
      await single.close()
    }
  },
}
