// A mixed-integer program for the fewest rows that fall short of a threshold, over the mixes x of a cell's corners:
//
//   min Σ_t b_t subject to s_t·x + M_t b_t ≥ 0, with b_t binary, x ≥ 0 and Σx = 1
//
// s_t holds row t's surplus over the threshold at each corner, and M_t = −min s_t is the smallest valid big-M. It has
// the form of the order-1 program of Scaillet and Topaloglou (2008, section 4.1), for one threshold.
import type { Highs } from 'highs'
import { dot, range, sum } from '../../numeric'
import { longOnly, type Limit } from '../model/region'
import { runToEnd, withProgram } from '../solvers/program'

/**
 * A program cannot state a strict inequality, so a return counts as above a threshold only if it exceeds it by this
 * much, which HiGHS can resolve. Bounds are proven up to this margin.
 */
export const MARGIN = 1e-5

/** The most rows that an integer program is asked to decide. */
export const MOST_UNDECIDED_ROWS = 24

/** Hard programs of that size take a few hundred nodes, but could take millions. */
const MOST_NODES = 5000

/**
 * `count` is a proven lower bound. If the nodes run out, the weights are feasible but may not attain it. Returns null
 * if no mix meets the limits.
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
