// The efficiency papers solve one program for each of the benchmark's returns, and all of them again in each draw.
import type { Highs } from 'highs'
import { range, sorted, sum } from '@core/numeric'
import type { Market } from '@core/portfolio/model/market'

export type PrintedCriterion = 1 | 2 | 'prospect' | 'markowitz'

interface Variable {
  cost: number
  low?: number
  high?: number
  isBinary?: boolean
}

/** A multiple of one period's portfolio return, plus multiples of that period's own variables. */
interface Constraint {
  onReturn: number
  onOwn: number[]
  low?: number
  high?: number
}

/** A minimisation over long-only weights and each period's own variables. */
export interface Program {
  /** For each period, its assets' returns. */
  periods: number[][]
  weightCosts?: number[]
  variables: Variable[]
  constraints(returns: number[]): Constraint[]
}

const BINARY = { low: 0, high: 1, isBinary: true }
const STAYS_A_GAIN: Constraint = { onReturn: 1, onOwn: [], low: 0 }

/** Scaillet and Topaloglou's (C.2a), on the periods that a mix can put on either side of z. */
const fewestShortfalls = (periods: number[][], z: number): Program => ({
  periods: periods.filter((returns) => Math.min(...returns) < z && Math.max(...returns) >= z),
  variables: [{ cost: 1, ...BINARY }],
  constraints: (returns) => [{ onReturn: 1, onOwn: [z - Math.min(...returns)], low: z }],
})

/** Their (C.3a). Arvanitis and Topaloglou's program for prospect gains is the same with one more constraint. */
const leastShortfall = (periods: number[][], z: number, more: Constraint[] = []): Program => ({
  periods,
  variables: [{ cost: 1, low: 0 }],
  constraints: () => [{ onReturn: 1, onOwn: [1], low: z }, ...more],
})

/** Arvanitis and Topaloglou's (13a), with their variables L and F. */
function markowitzGains(periods: number[][], z: number, { assets }: Market): Program {
  const big = z + Math.max(...periods.map((returns) => Math.max(...returns.map(Math.abs))))
  return {
    periods,
    weightCosts: assets.map((returns) => -sum(returns)),
    variables: [{ cost: -1 }, { cost: 0, ...BINARY }],
    constraints: () => [
      { onReturn: 1, onOwn: [0, big], low: z, high: z + big },
      { onReturn: 1, onOwn: [1, -big], low: z - big },
      { onReturn: 1, onOwn: [1, big], high: z + big },
      { onReturn: 0, onOwn: [1, big], low: 0 },
      { onReturn: 0, onOwn: [1, -big], high: 0 },
      STAYS_A_GAIN,
    ],
  }
}

const periodsOf = ({ benchmark, assets }: Market): number[][] =>
  range(benchmark.length).map((row) => assets.map((returns) => returns[row]))

/** The programs of one statistic. Those for prospect losses are not printed, so they are left out. */
export function printedPrograms(criterion: PrintedCriterion, market: Market): (() => Program)[] {
  const periods = periodsOf(market)
  const gains = periods.filter((_, row) => market.benchmark[row] >= 0)
  const programAt = (z: number): Program => {
    if (criterion === 1) return fewestShortfalls(periods, z)
    if (criterion === 'prospect') return leastShortfall(gains, z, [STAYS_A_GAIN])
    return criterion === 'markowitz' && z >= 0 ? markowitzGains(gains, z, market) : leastShortfall(periods, z)
  }
  return [...new Set(sorted(market.benchmark))]
    .filter((z) => criterion !== 'prospect' || z >= 0)
    .map((z) => () => programAt(z))
}

/** With HiGHS's own default settings. Only the solver's run is timed. */
export function solveProgram(highs: Highs, program: Program, assets: number, capSeconds: number) {
  const { periods, variables, weightCosts } = program
  const columns = [
    ...range(assets).map((asset): Variable => ({ cost: weightCosts?.[asset] ?? 0, low: 0 })),
    ...periods.flatMap(() => variables),
  ]
  const shape = { numCols: columns.length, numRows: 1 }
  const model = highs.createModel({
    ...shape,
    colCost: columns.map(({ cost }) => cost),
    colLower: columns.map(({ low }) => low ?? -Infinity),
    colUpper: columns.map(({ high }) => high ?? Infinity),
    rowLower: [1],
    rowUpper: [1],
    matrix: {
      ...shape,
      format: 'csr',
      starts: [0, assets],
      indices: range(assets),
      values: range(assets).fill(1),
    },
  })
  try {
    periods.forEach((returns, period) => {
      for (const { onReturn, onOwn, low = -Infinity, high = Infinity } of program.constraints(returns)) {
        model.addRow(low, high, {
          indices: [...range(assets), ...onOwn.map((_, own) => assets + period * variables.length + own)],
          values: [...returns.map((value) => onReturn * value), ...onOwn],
        })
      }
    })
    columns.forEach(({ isBinary }, column) => {
      if (isBinary) model.changeColIntegrality(column, highs.constants.variableType.integer)
    })
    model.options.set({ output_flag: false, time_limit: capSeconds })
    const start = performance.now()
    const { modelStatus } = model.run()
    return {
      seconds: (performance.now() - start) / 1000,
      wasCapped: modelStatus === highs.constants.modelStatus.timeLimit,
      least: model.getObjectiveValue(),
    }
  } finally {
    model.dispose()
  }
}
