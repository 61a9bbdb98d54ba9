import { expect, test } from 'vitest'
import { GARCH_PARAMETERS, rebuild, scoreGarch, standardise } from '@core/models/garch'
import { fitGarch, garchEstimates } from '@core/models/garchFit'
import { mean, range, standardDeviation } from '@core/numeric'
import { garchReturns, normals } from '../../support/data'

const MODEL = { omega: 0.2, alpha: 0.15, beta: 0.7, mean: 0.3, ar: 0.4, ma: -0.2, firstVariance: 1.5 }
const simulated = (...settings) => Float64Array.from(garchReturns(...settings))
const estimatesOf = (returns, hasArma) => garchEstimates(returns, fitGarch(returns, hasArma))

test.each([
  [{ omega: 0.05, alpha: 0.08, beta: 0.9, mean: 0.05 }, false],
  [{ omega: 4, alpha: 0.3, beta: 0.5, mean: -1 }, false],
  [{ omega: 0.1, alpha: 0.12, beta: 0.8, mean: 0.5, ar: 0.6, ma: -0.3 }, true],
])('recovers %j from simulated returns', (truth, hasArma) => {
  const estimates = estimatesOf(simulated(1, 20_000, truth), hasArma)
  expect(Object.keys(estimates)).toEqual(Object.keys(truth))
  for (const [name, wanted] of Object.entries(truth)) {
    const { value, standardError } = estimates[name]
    expect(Math.abs(value - wanted), name).toBeLessThan(3.5 * standardError)
    expect(standardError, name).toBeLessThan(0.22 * Math.abs(wanted))
  }
})

test('standard errors match the spread of the estimates over many samples', () => {
  const fits = range(120).map((seed) =>
    estimatesOf(simulated(seed, 2000, { omega: 0.2, alpha: 0.2, beta: 0.6 }), false),
  )
  for (const name of ['omega', 'alpha', 'beta', 'mean']) {
    const ratio =
      mean(fits.map((fit) => fit[name].standardError)) / standardDeviation(fits.map((fit) => fit[name].value))
    expect(Math.abs(ratio - 1), name).toBeLessThan(0.2)
  }
})

test('the gradient equals finite differences of the likelihood', () => {
  const returns = simulated(2, 200)
  const { gradient } = scoreGarch(returns, MODEL, 6)
  GARCH_PARAMETERS.forEach((name, index) => {
    const at = (shift) => scoreGarch(returns, { ...MODEL, [name]: MODEL[name] + shift }, 6).logLikelihood
    expect(gradient[index], name).toBeCloseTo((at(1e-6) - at(-1e-6)) / 2e-6, 4)
  })
})

test('rebuilding undoes standardising', () => {
  const returns = simulated(3, 100)
  rebuild(standardise(returns, MODEL).shocks, MODEL).forEach((value, row) =>
    expect(value).toBeCloseTo(returns[row], 9),
  )
})

test('the shocks do not depend on the returns’ scale or level', () => {
  const returns = simulated(4, 500)
  const { shocks } = fitGarch(
    returns.map((value) => 1000 * value + 7),
    true,
  )
  fitGarch(returns, true).shocks.forEach((shock, row) => expect(shock).toBeCloseTo(shocks[row], 6))
})

test.each([false, true])(
  'converges on returns without any dynamics, fat-tailed ones too (ARMA: %s)',
  (hasArma) => {
    for (const seed of range(40)) {
      const noise = Float64Array.from(normals(seed, 300), (value) =>
        seed % 2 === 0 ? value : value * Math.abs(value),
      )
      expect(fitGarch(noise, hasArma).converged, `seed ${seed}`).toBe(true)
    }
  },
)
