import type { Highs, Model, ModelStatusCode } from 'highs'
import { InputError } from '../../errors'
import { extent, sorted } from '../../numeric'
import { formatCount } from '../../text'
import type { Limit } from '../model/region'

/**
 * If one series is this many times the size of the others, scaling pushes their returns below the solver's
 * tolerances.
 */
const WIDEST_RATIO = 1e5

const sizeOf = (returns: Float64Array): number => Math.max(...extent(returns).map(Math.abs))

export function checkSizesAgree(series: readonly Float64Array[]): void {
  const sizes = sorted(series.map(sizeOf))
  const [typical, largest] = [sizes[(sizes.length - 1) >> 1], sizes[sizes.length - 1]]
  // The typical size counts as at least 1, so that a set of mostly cash-like series is not refused.
  if (largest > WIDEST_RATIO * Math.max(1, typical)) {
    throw new InputError(
      `One series holds a number of size ${formatCount(Math.round(largest))}, far too large beside the others for mixes to be compared. Correct it in the file, check its unit (values), or leave that series out.`,
    )
  }
}

/** The largest absolute return. The solver's tolerances are absolute, so returns are divided by this. */
export function scaleOf(series: readonly Float64Array[]): number {
  checkSizesAgree(series)
  return Math.max(...series.map(sizeOf)) || 1
}

export const PRECISE = {
  output_flag: false,
  presolve: 'off',
  primal_feasibility_tolerance: 1e-9,
  dual_feasibility_tolerance: 1e-9,
} as const

/** Runs to an optimum, to a proof that there is no solution, or to an integer program's limit on nodes. */
export function runToEnd(highs: Highs, model: Model): ModelStatusCode {
  const { optimal, infeasible, solutionLimit } = highs.constants.modelStatus
  try {
    const { modelStatus } = model.run()
    if (modelStatus === optimal || modelStatus === solutionLimit) return modelStatus
  } catch (error) {
    if (!(error instanceof highs.errors.HighsError)) throw error
  }
  // A warm start can fail, or end without a verdict, on a degenerate program that a cold start solves.
  model.clearSolver()
  const { modelStatus } = model.run()
  if (modelStatus === optimal || modelStatus === infeasible || modelStatus === solutionLimit)
    return modelStatus
  throw new Error(`HiGHS ended with status ${modelStatus}`)
}

/** False if the program has no solution. */
export function runsToOptimum(highs: Highs, model: Model): boolean {
  const { optimal, solutionLimit } = highs.constants.modelStatus
  const status = runToEnd(highs, model)
  if (status === solutionLimit) throw new Error(`HiGHS ended with status ${status}`)
  return status === optimal
}

export function sparse(coefficients: ArrayLike<number>): { indices: number[]; values: number[] } {
  const indices: number[] = []
  for (let index = 0; index < coefficients.length; index++) if (coefficients[index] !== 0) indices.push(index)
  return { indices, values: indices.map((index) => coefficients[index]) }
}

/** A HiGHS minimisation whose first variables are the portfolio weights, subject to their limits. */
export interface WeightProgram {
  model: Model
  addRow(coefficients: ArrayLike<number>, low: number, high?: number): void
  /** The values of all columns, or null if the limits cannot be met. */
  solve(): number[] | null
}

/** The caller disposes of its model. */
export function openProgram(highs: Highs, count: number, limits: readonly Limit[]): WeightProgram {
  const shape = { numCols: count, numRows: 0 }
  const model = highs.createModel({
    ...shape,
    colCost: new Float64Array(count),
    colLower: new Float64Array(count).fill(-Infinity),
    colUpper: new Float64Array(count).fill(Infinity),
    rowLower: [],
    rowUpper: [],
    matrix: { ...shape, format: 'csr', starts: [0], indices: [], values: [] },
  })
  const addRow: WeightProgram['addRow'] = (coefficients, low, high = Infinity) =>
    void model.addRow(low, high, sparse(coefficients))
  model.options.set(PRECISE)
  const bounded = new Set<number>()
  for (const { coefficients, low, high } of limits) {
    const { indices, values } = sparse(coefficients)
    // The QP solver is much faster with a weight's bounds on its column than in a row.
    if (values.length === 1 && values[0] === 1 && low <= high && !bounded.has(indices[0])) {
      model.changeColBounds(indices[0], low, high)
      bounded.add(indices[0])
    } else addRow(coefficients, low, high)
  }
  const solve = (): number[] | null =>
    runsToOptimum(highs, model) ? Array.from(model.getSolution().colValue) : null
  return { model, addRow, solve }
}

export function withProgram<Value>(
  highs: Highs,
  count: number,
  limits: readonly Limit[],
  use: (program: WeightProgram) => Value,
): Value {
  const program = openProgram(highs, count, limits)
  try {
    return use(program)
  } finally {
    program.model.dispose()
  }
}

/** For a program whose limits are known to admit a portfolio. */
export function solved(values: number[] | null): number[] {
  if (!values) throw new Error('HiGHS found no portfolio within limits that admit one')
  return values
}

export const canMeet = (highs: Highs, count: number, limits: readonly Limit[]): boolean =>
  withProgram(highs, count, limits, (program) => program.solve() !== null)

export function highestMean(highs: Highs, means: readonly number[], limits: readonly Limit[]): number[] {
  const scale = Math.max(...means.map(Math.abs)) || 1
  return withProgram(highs, means.length, limits, (program) => {
    means.forEach((mean, asset) => program.model.changeColCost(asset, -mean / scale))
    return solved(program.solve())
  })
}
