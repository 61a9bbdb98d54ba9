import { describe, expect, test } from 'vitest'
import { range } from '@core/numeric'
import { analyse } from '../../../support/analyse'
import { normals } from '../../../support/data'
import { mixOf } from '../../../support/definitions'

const testOf = (Tested, assets, settings) =>
  analyse(
    { Tested, ...assets },
    { kind: 'admissibility', benchmark: 'Tested', assets: Object.keys(assets), ...settings },
  )

describe('the marginal-utility test', () => {
  test('seldom rejects a mix that is best for some investor, and mostly rejects one that is best for none', async () => {
    async function rejected(penalty) {
      let count = 0
      for (const seed of range(100)) {
        const [A, B] = [normals(2 * seed, 200, 0.7, 4), normals(2 * seed + 1, 200, 0.7, 4)]
        const tested = mixOf([A, B], [0.5, 0.5]).map((value) => value - penalty)
        count += Number(
          (await testOf(tested, { A, B }, { alpha: 0.1, seed, resampling: { draws: 99 } })).result.rejected,
        )
      }
      return count
    }
    expect(await rejected(0)).toBeLessThanOrEqual(15)
    expect(await rejected(1.5)).toBeGreaterThan(80)
  })
})
