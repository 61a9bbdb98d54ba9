// Between two neighbouring returns the curve of order j is a polynomial, whose derivatives are the curves of the lower
// orders. So it is held as the array [D_1, …, D_j] at a point z, and moved by Taylor's formula, which is exact here:
//
//   D_k(z + h) = Σ_(i < k) D_(k−i)(z)·h^i / i!

const BISECTIONS = 60

/** The value of `derivatives[index]` at z + `distance`. */
export function valueAhead(derivatives: Float64Array, index: number, distance: number): number {
  let value = derivatives[0]
  for (let next = 1; next <= index; next++)
    value = derivatives[next] + (value * distance) / (index - next + 1)
  return value
}

export function advance(derivatives: Float64Array, distance: number): void {
  for (let index = derivatives.length - 1; index > 0; index--)
    derivatives[index] = valueAhead(derivatives, index, distance)
}

/** The integral of the last of the `derivatives` from z to z + `distance`. */
export function integralAhead(derivatives: Float64Array, distance: number): number {
  let value = 0
  for (let next = 0; next < derivatives.length; next++)
    value = ((value + derivatives[next]) * distance) / (derivatives.length - next)
  return value
}

/** The integral of its square. With t_i the terms of Taylor's formula at h, it is h·Σ t_i·t_k / (i + k + 1). */
export function squareIntegralAhead(derivatives: Float64Array, distance: number): number {
  const top = derivatives.length - 1
  let total = 0
  for (let i = 0, scaleOfI = 1; i <= top; scaleOfI *= distance / ++i) {
    let products = 0
    for (let k = 0, scaleOfK = 1; k <= top; scaleOfK *= distance / ++k)
      products += (derivatives[top - k] * scaleOfK) / (i + k + 1)
    total += derivatives[top - i] * scaleOfI * products
  }
  return total * distance
}

/** False when the derivative at `index` is sure to keep its sign over the distance. */
export function mayChangeSign(derivatives: Float64Array, index: number, distance: number): boolean {
  let reach = 0
  for (let next = 0; next < index; next++)
    reach = ((reach + Math.abs(derivatives[next])) * distance) / (index - next)
  return reach > Math.abs(derivatives[index])
}

/**
 * Where `derivatives[index]` changes sign within the distance. It is monotone between the sign changes of its own
 * derivative, so those are found first and each piece is bisected.
 */
export function signChanges(derivatives: Float64Array, index: number, distance: number): number[] {
  if (!mayChangeSign(derivatives, index, distance)) return []
  const ends = [0, ...signChanges(derivatives, index - 1, distance), distance]
  const isPositive = (at: number): boolean => valueAhead(derivatives, index, at) > 0
  return ends.slice(1).flatMap((end, piece) => {
    const endsPositive = isPositive(end)
    let low = ends[piece]
    let high = end
    if (isPositive(low) === endsPositive) return []
    for (let round = 0; round < BISECTIONS; round++) {
      const middle = (low + high) / 2
      if (isPositive(middle) === endsPositive) high = middle
      else low = middle
    }
    return high
  })
}
