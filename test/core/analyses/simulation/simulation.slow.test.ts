import { expect, test } from 'vitest'
import { simulate } from '../../../support/analyse'

test.each(['dominance', 'efficiency', 'marginalUtility'])(
  'for %s, one draw and the whole test agree on the power',
  async (name) => {
    const settings = {
      test: name,
      sampleSizes: [60],
      alpha: 0.1,
      parameters: { shift: 1.4 },
    }
    const whole = await simulate({ ...settings, replications: 120, resampling: { method: 'iid', draws: 39 } })
    const quick = await simulate({
      ...settings,
      replications: 300,
      resampling: { method: 'iid' },
      approach: 'oneDraw',
    })
    const [one, other] = [whole, quick].map(({ result }) => result.rates[0])
    expect(Math.abs(one.rate - 0.55), 'a power that leaves room to differ').toBeLessThan(0.35)
    expect(Math.abs(one.rate - other.rate)).toBeLessThan(
      2.5 * Math.hypot(one.standardError, other.standardError),
    )
  },
)
