import { describe, expect, test } from 'vitest'
import { hindsightSentence } from '@core/analyses/performance/words'
import { analyse } from '../../../support/analyse'
import { normals, plus } from '../../../support/data'

const Stocks = normals(1, 120, 1.5, 4)
const columns = { Stocks, Bonds: normals(2, 120, 0.5, 2), Gold: normals(3, 120, 0.2, 5) }
const run = (settings, more = {}) =>
  analyse(
    { ...columns, ...more },
    { kind: 'efficiency', benchmark: 'Stocks', resampling: { draws: 39 }, ...settings },
  )

const chartsOf = ({ blocks }) => blocks.flatMap((block) => block.charts ?? []).map(({ title }) => title)
const leaveOutIn = ({ blocks }) => blocks.find(({ offer }) => offer?.kind === 'leaveOut')?.offer.assets

describe('a challenger that is the benchmark', () => {
  const benchmark = { name: '60/40', weights: { Stocks: 0.6, Bonds: 0.4 } }

  test('is called so, and loses only the two charts of the difference', async () => {
    const copy = await run({ kind: 'admissibility', assets: ['Stocks', 'Bonds'] })
    const other = await run({ kind: 'admissibility', assets: ['Gold', 'Bonds'] })
    expect(copy.result.weights.Stocks).toBeCloseTo(1, 9)
    expect(copy.verdict.detail).toMatch(
      /^The strongest challenger found is Stocks itself\. That does not show that Stocks is best/,
    )
    expect(copy.verdict.detail).not.toMatch(/worth|edge/)
    const lost = chartsOf(other.document).filter((title) => !chartsOf(copy.document).includes(title))
    expect(lost).toEqual(['Who prefers which', expect.stringMatching(/difference/i)])
  })

  test('is named with its parts, and may be the only mix allowed', async () => {
    const settings = {
      benchmark,
      assets: ['Stocks', 'Bonds'],
      bounds: { assets: { Stocks: { min: 0.6, max: 0.6 } } },
    }
    const { verdict } = await run({ ...settings, kind: 'admissibility' })
    expect(verdict.detail).toContain('is 60/40 itself (60.0% Stocks and 40.0% Bonds).')
    expect(chartsOf((await run(settings)).document)).not.toContain('Who prefers which')
  })

  test('is not a series with the same returns in another order', async () => {
    const { verdict, document } = await run(
      { kind: 'admissibility', assets: ['Other'] },
      { Other: Stocks.toReversed() },
    )
    expect(verdict.detail).toContain('Other would have been worth as much as Stocks')
    expect(chartsOf(document)).toContain('Who prefers which')
  })
})

test('rounding errors in the worth are not read as gains for some investors', () => {
  const sentenceFor = (gain, chosen) =>
    hindsightSentence(
      'it',
      { b: 'B', riskAversion: [0, 1, 2], gain, chosen: { gain: chosen } },
      { frequency: 'monthly' },
    )[0]
  expect(sentenceFor([1e-11, -1e-11, 1e-11], -1e-11)).toMatch(/worth as much as B to .*\)\.$/)
  expect(sentenceFor([1e-11, -0.1, 0.3], -0.2)).toMatch(
    /0\.2% a year less .*, but more at risk aversion 2\.$/,
  )
})

describe('a challenger of nearly all cash', () => {
  const Bills = normals(4, 120, 0.1, 0.08)
  const assets = ['Bills', 'Gold', 'Geared']
  const more = { Bills, Geared: plus(normals(5, 120, -1, 1), 1.2, Stocks) }

  test('is explained, with an offer to leave the cash out', async () => {
    const { result, verdict, document } = await run({ assets }, more)
    expect(result.weights.Bills).toBeGreaterThan(0.85)
    expect(verdict.detail).toMatch(/nearly all “Bills”.* less than Stocks .* little but avoiding losses/)
    expect(leaveOutIn(document)).toEqual(['Bills'])
    const without = await run({ assets: assets.slice(1) }, more)
    expect([without.result.riskless, leaveOutIn(without.document)]).toEqual([undefined, undefined])
  })

  test('is put down to the limits if they require it', async () => {
    const { verdict, document } = await run({ assets, bounds: { assets: { Bills: { min: 0.9 } } } }, more)
    expect(verdict.detail).toContain('almost no risk. The limits on the weights require that.')
    expect(leaveOutIn(document)).toBeUndefined()
  })

  test('is not put down to caution if it also earned more', async () => {
    const [Loser, Gold, Geared] = [Stocks, columns.Gold, more.Geared].map((one) =>
      one.map((value) => value - 3),
    )
    const { verdict } = await run({ benchmark: 'Loser', assets }, { Bills, Loser, Gold, Geared })
    expect(verdict.detail).toContain('nearly all “Bills”')
    expect(verdict.detail).not.toContain('avoiding losses')
  })
})
