import type { Highs } from 'highs'
import { dot, range, sum } from '../../numeric'
import { longOnly, type Limit } from '../model/region'
import { runToEnd, withProgram } from '../solvers/program'

/** To escape a threshold a return must pass it by this much, which HiGHS can resolve. Bounds hold to this margin. */
export const MARGIN = 1e-5

/** The most rows that an integer program is asked to decide. */
export const MOST_UNDECIDED_ROWS = 24

/** Hard programs of that size take a few hundred nodes, but could take millions. */
const MOST_NODES = 5000

/**
 * The mix of the corners on which the fewest rows fall short, by an integer program on the corners' shares. A row's
 * leads say by how much it escapes at each corner. Null if no mix meets the limits.
 * No mix has a smaller `count`. If the nodes run out, the weights are allowed but may not attain it.
 */
export function fewestShortfalls(
  highs: Highs,
  corners: readonly number[][],
  surplusesByRow: readonly number[][],
  limits: readonly Limit[],
  mostNodes = MOST_NODES,
): { weights: number[]; count: number } | null {
  const onShares = limits.map((limit) => ({
    ...limit,
    coefficients: corners.map((weights) => dot(weights, limit.coefficients)),
  }))
  return withProgram(highs, corners.length, [...longOnly(corners.length).limits, ...onShares], (program) => {
    const { model } = program
    model.options.set({
      mip_feasibility_tolerance: 1e-9,
      mip_rel_gap: 0,
      mip_max_nodes: mostNodes,
      mip_heuristic_run_feasibility_jump: false,
    })
    surplusesByRow.forEach((surpluses, index) => {
      const scale = Math.max(...surpluses.map(Math.abs))
      model.addCol(1, 0, 1, { indices: [], values: [] })
      model.changeColIntegrality(corners.length + index, highs.constants.variableType.integer)
      program.addRow(
        [
          ...surpluses.map((surplus) => surplus / scale),
          ...range(index).fill(0),
          -Math.min(...surpluses) / scale,
        ],
        0,
      )
    })
    const mixOf = (shares: Float64Array | number[]): number[] =>
      corners[0].map((_, asset) =>
        dot(
          corners.map((corner) => corner[asset]),
          shares,
        ),
      )
    const { modelStatus, solutionStatus } = highs.constants
    const status = runToEnd(highs, model)
    if (status === modelStatus.infeasible) return null
    if (status === modelStatus.optimal) {
      const values = model.getSolution().colValue
      return { weights: mixOf(values), count: Math.round(sum(values.subarray(corners.length))) }
    }
    const count = Math.max(0, Math.ceil(Number(model.info.get('mip_dual_bound')) - 1e-6))
    if (model.info.get('primal_solution_status') === solutionStatus.feasible)
      return { weights: mixOf(model.getSolution().colValue), count }
    model.clearIntegrality()
    const relaxed = program.solve()
    return relaxed && { weights: mixOf(relaxed), count }
  })
}
