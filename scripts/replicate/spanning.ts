// The error rates of the spanning test, at the 5% level. A sample of 500 rows takes ten times as long as one of 120.
import type { Parameters } from '@core/models/designs/parameters'
import type { Table } from './lab'
import { withError } from './markdown'

const DESIGNS = ['addedFunds', 'garchAddedFunds'] as const
const ROWS = [120, 500]

interface Case {
  parameters: Parameters
  /** For each of `ROWS`. */
  replications: number[]
  /** A label for each of the design's claims that gets a row. */
  labels: string[]
}

const CASES: Case[] = [
  { parameters: {}, replications: [1000, 400], labels: ['Size: it follows stocks'] },
  { parameters: { candidates: 3 }, replications: [400, 400], labels: ['Size: three follow stocks'] },
  { parameters: { extraReturn: 0.4 }, replications: [200, 100], labels: ['Power: it earns 0.4% more'] },
  {
    parameters: { candidates: 3, extraReturn: 0.6 },
    replications: [200, 150],
    labels: [
      'Power: one of three earns 0.6% more',
      'Power: that one is named',
      'Size: one of the other two is named',
    ],
  },
]

export const spanning: Table = {
  name: 'spanning',
  columns: ['The candidate', 'Independent, 120', 'Independent, 500', 'GARCH, 120', 'GARCH, 500'],
  async *rows(lab) {
    for (const { parameters, replications, labels } of CASES) {
      const columns = []
      for (const design of DESIGNS) {
        for (const [index, rows] of ROWS.entries())
          columns.push(
            await lab.simulate({
              design,
              parameters,
              sampleSizes: [rows],
              replications: replications[index],
            }),
          )
      }
      for (const [claim, label] of labels.entries())
        yield [label, ...columns.map((rates) => withError(rates[claim]))]
    }
  },
}
