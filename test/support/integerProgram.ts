// The widest gap as one integer program over the weights and the threshold. It shares no code with the product.
import loadHighs from 'highs'

const highs = await loadHighs()
const BIG = 100
const MARGIN = 2e-5

/** An expression is a constant and the coefficients of its variables. */
const constant = (value) => ({ '': value })
const variable = (name) => ({ [name]: 1 })
function combined(...parts) {
  const total = { '': 0 }
  for (const [factor, expression] of parts)
    for (const [name, value] of Object.entries(expression)) total[name] = (total[name] ?? 0) + factor * value
  return total
}
const less = (left, right) => combined([1, left], [-1, right])
const written = (expression) =>
  Object.entries(expression)
    .filter(([name]) => name !== '')
    .map(([name, value]) => `${value < 0 ? '-' : '+'} ${Math.abs(value).toFixed(12)} ${name}`)
    .join(' ')

function maximum({ benchmark, assets, weights }, limits, [low, high], summandOf) {
  if (low > high) return 0
  const [rows, free, binaries] = [[], ['z', ...assets.map((_, asset) => `w${asset}`)], []]
  const atLeastZero = (...parts) => {
    const expression = combined(...parts)
    rows.push(`${written(expression)} >= ${(-expression['']).toFixed(12)}`)
  }
  const fresh = (names, prefix) => variable(names[names.push(`${prefix}${names.length}`) - 1])
  const tools = {
    isAtMost(value, z) {
      const flag = fresh(binaries, 'b')
      atLeastZero([1, less(z, value)], [BIG, less(constant(1), flag)])
      atLeastZero([1, less(value, z)], [BIG, flag], [-MARGIN, constant(1)])
      return flag
    },
    positivePart(expression, sign) {
      const part = fresh(free, 'h')
      atLeastZero([1, part])
      atLeastZero([1, part], [-1, expression])
      if (sign > 0) {
        const flag = fresh(binaries, 'b')
        atLeastZero([BIG, flag], [-1, part])
        atLeastZero([1, expression], [BIG, less(constant(1), flag)], [-1, part])
      }
      return part
    },
  }
  const mix = (factors) => combined(...factors.map((factor, asset) => [factor, variable(`w${asset}`)]))
  for (const limit of limits) {
    if (limit.low > -Infinity) atLeastZero([1, mix(limit.coefficients)], [-limit.low, constant(1)])
    if (limit.high < Infinity) atLeastZero([-1, mix(limit.coefficients)], [limit.high, constant(1)])
  }
  const z = variable('z')
  atLeastZero([1, z], [-Math.max(low, -BIG / 3), constant(1)])
  atLeastZero([-1, z], [Math.min(high, BIG / 3), constant(1)])
  const objective = combined(
    [0, z],
    ...weights.flatMap((weight, row) => [
      [weight, summandOf(tools, z, constant(benchmark[row]), weight)],
      [-weight, summandOf(tools, z, mix(assets.map((asset) => asset[row])), -weight)],
    ]),
  )
  const solution = highs.solve(
    [
      `Maximize\n ${written(objective)}\nSubject To`,
      ...rows.map((row, index) => ` r${index}: ${row}`),
      'Bounds',
      ...free.map((name) => ` ${name} free`),
      `Binary\n ${binaries.join(' ')}\nEnd`,
    ].join('\n'),
    { output_flag: false, mip_rel_gap: 0, mip_feasibility_tolerance: 1e-9, presolve: 'off' },
  )
  if (solution.Status !== 'Optimal') throw new Error(`The reference program ended as ${solution.Status}`)
  return Math.max(0, solution.ObjectiveValue + objective[''])
}

/** For orders 1 and 2, and for the larger side of a behavioural criterion. */
export function widestByIntegerProgram(
  market,
  limits,
  { criterion, referencePoint = 0, low = -Infinity, high = Infinity },
) {
  const reference = constant(referencePoint)
  const [losses, gains] = [
    [low, Math.min(high, referencePoint)],
    [Math.max(low, referencePoint), high],
  ]
  const shortfall = ({ positivePart }, z, value, sign) => positivePart(less(z, value), sign)
  const sides = {
    1: [[[low, high], ({ isAtMost }, z, value) => isAtMost(value, z)]],
    2: [[[low, high], shortfall]],
    prospect: [
      [
        losses,
        (tools, z, value, sign) =>
          less(shortfall(tools, reference, value, sign), shortfall(tools, z, value, -sign)),
      ],
      [
        gains,
        (tools, z, value, sign) =>
          less(shortfall(tools, z, value, sign), shortfall(tools, reference, value, -sign)),
      ],
    ],
    markowitz: [
      [losses, shortfall],
      [gains, ({ positivePart }, z, value, sign) => combined([-1, positivePart(less(value, z), -sign)])],
    ],
  }
  return Math.max(...sides[criterion].map(([ends, summandOf]) => maximum(market, limits, ends, summandOf)))
}
