// Minimises λ'Mλ within the limits, by Wolfe's (1976) method for the point of a polytope nearest to the origin. It
// mixes corners that linear programs find, so it copes with a singular M or a very thin set, where HiGHS's QP solver
// can fail.
import type { Highs } from 'highs'
import { Matrix, solve } from 'ml-matrix'
import { dot, indexOfMax, sum } from '../../numeric'
import type { Limit } from '../model/region'
import { highestMean } from './program'

/**
 * The duality gap at which to stop. Callers scale the matrix to a diagonal near 1, so an absolute tolerance is
 * meaningful.
 */
const GAP = { relative: 1e-9, absolute: 1e-14 }
const ROUNDS_PER_ASSET = 100

interface Corner {
  weights: number[]
  /** The matrix times the weights. */
  image: number[]
  share: number
}

export function nearestPoint(highs: Highs, matrix: readonly number[][], limits: readonly Limit[]): number[] {
  const cornerAgainst = (slopes: readonly number[], share: number): Corner => {
    const weights = highestMean(
      highs,
      slopes.map((slope) => -slope),
      limits,
    )
    return { weights, image: matrix.map((row) => dot(row, weights)), share }
  }
  const mixOf = (corners: readonly Corner[], key: 'weights' | 'image'): number[] =>
    matrix.map((_, asset) => sum(corners.map((corner) => corner.share * corner[key][asset])))
  const valueOf = (corners: readonly Corner[]): number =>
    dot(mixOf(corners, 'weights'), mixOf(corners, 'image'))

  let corners = [
    cornerAgainst(
      matrix.map((row, asset) => row[asset]),
      1,
    ),
  ]
  for (let round = 0; round < ROUNDS_PER_ASSET * matrix.length; round++) {
    const [value, slopes] = [valueOf(corners), mixOf(corners, 'image')]
    const entering = cornerAgainst(slopes, 0)
    const isClosed = value - dot(slopes, entering.weights) <= GAP.relative * value + GAP.absolute
    // As many corners as assets already span every portfolio.
    if (isClosed || corners.length >= matrix.length) return mixOf(corners, 'weights')
    const next = bestMixOf([...corners, entering])
    // The value has stopped falling, apart from rounding error.
    if (!(valueOf(next) < value - GAP.absolute / 10)) return mixOf(corners, 'weights')
    corners = next
  }
  throw new Error('The search for the least variance did not close')
}

/** Moves toward the minimum on the corners' affine hull, and drops each corner whose share reaches 0 on the way. */
function bestMixOf(corners: readonly Corner[]): Corner[] {
  const products = new Matrix(corners.map(({ weights }) => corners.map(({ image }) => dot(weights, image))))
  // The ridge keeps the system regular when two corners differ by rounding alone.
  const system = products
    .div(products.max() || 1)
    .add(1)
    .add(Matrix.eye(corners.length, corners.length, 1e-13))
  const unscaled = solve(system, Matrix.ones(corners.length, 1)).to1DArray()
  const wanted = unscaled.map((share) => share / sum(unscaled))
  const reach = corners.map(({ share }, index) =>
    wanted[index] < 0 ? share / (share - wanted[index]) : Infinity,
  )
  const leaving = indexOfMax(reach.map((step) => -step))
  const step = Math.min(1, reach[leaving])
  const moved = corners.map((corner, index) => ({
    ...corner,
    share: corner.share + step * (wanted[index] - corner.share),
  }))
  return step === 1 ? moved : bestMixOf(moved.filter((_, index) => index !== leaving))
}
