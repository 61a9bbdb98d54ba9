import { Matrix, solve } from 'ml-matrix'
import { range } from '../numeric'

const MOST_STEPS = 400
/**
 * The search stops at a gain in log-likelihood below this, which moves no parameter by more than a few thousandths of
 * its standard error.
 */
const SETTLED_GAIN = 1e-5
const DAMPING = { first: 1e-3, least: 1e-9, most: 1e9 }

export interface Scored {
  logLikelihood: number
  gradient: number[]
  information: Matrix
}

export type Box = readonly (readonly [low: number, high: number])[]

export interface Maximum {
  point: number[]
  logLikelihood: number
  converged: boolean
}

/**
 * Fisher scoring within bounds: each step solves information · step = gradient. Levenberg–Marquardt damping keeps the
 * steps short where the likelihood is nearly flat.
 */
export function maximiseLikelihood(
  score: (point: number[]) => Scored,
  start: readonly number[],
  box: Box,
): Maximum {
  const inBox = (values: readonly number[]): number[] =>
    values.map((value, index) => Math.min(box[index][1], Math.max(box[index][0], value)))
  let point = inBox(start)
  let current = score(point)
  let damping = DAMPING.first
  const ended = (converged: boolean): Maximum => ({ point, logLikelihood: current.logLikelihood, converged })
  if (!Number.isFinite(current.logLikelihood)) return ended(false)

  for (let step = 0; step < MOST_STEPS; step++) {
    const { gradient, information } = current
    const free = range(point.length).filter(
      (index) => point[index] !== box[index][gradient[index] > 0 ? 1 : 0],
    )
    if (free.length === 0 || damping > DAMPING.most) return ended(true)
    const system = information.selection(free, free)
    free.forEach((_, index) => system.set(index, index, system.get(index, index) * (1 + damping) + damping))
    const move = solve(system, Matrix.columnVector(free.map((index) => gradient[index]))).to1DArray()
    const moved = inBox(point.map((value, index) => value + (move[free.indexOf(index)] ?? 0)))
    const next = score(moved)
    const gain = next.logLikelihood - current.logLikelihood
    if (!(gain >= 0)) {
      damping *= 10
      continue
    }
    point = moved
    current = next
    if (gain < SETTLED_GAIN) return ended(true)
    damping = Math.max(DAMPING.least, damping / 5)
  }
  return ended(false)
}
