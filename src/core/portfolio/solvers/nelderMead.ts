import { averageOf } from '../model/market'

interface Scored {
  weights: number[]
  value: number
}

/** How Nelder–Mead forms and evaluates new points, which lets the caller keep them feasible. */
export interface SearchDomain<Point extends Scored> {
  /** The point `share` of the way from one to the other, cut short at the boundary of the feasible set. */
  along(from: readonly number[], to: readonly number[], share: number): Point
}

/**
 * Maximises by Nelder and Mead's (1965) simplex method, for a fixed number of steps. Library versions are
 * unconstrained, whereas a portfolio must stay within its limits.
 */
export function nelderMead<Point extends Scored>(
  start: readonly Point[],
  domain: SearchDomain<Point>,
  steps: number,
): Point {
  const byValue = (one: Point, other: Point): number => other.value - one.value
  let simplex = [...start].sort(byValue)
  for (let step = 0; step < steps && simplex.length > 1; step++) {
    const others = simplex.slice(0, -1)
    const [best, worst] = [simplex[0], simplex[others.length]]
    const centre = averageOf(others.map(({ weights }) => weights))
    const reflected = domain.along(centre, worst.weights, -1)
    let next: Point | undefined = reflected
    if (reflected.value > best.value) {
      const expanded = domain.along(centre, worst.weights, -2)
      if (expanded.value > reflected.value) next = expanded
    } else if (reflected.value <= others[others.length - 1].value) {
      const nearer = reflected.value > worst.value ? reflected : worst
      const contracted = domain.along(centre, nearer.weights, 1 / 2)
      next = contracted.value > nearer.value ? contracted : undefined
    }
    simplex = (
      next
        ? [...others, next]
        : [best, ...simplex.slice(1).map((point) => domain.along(best.weights, point.weights, 1 / 2))]
    ).sort(byValue)
  }
  return simplex[0]
}
