import { expect, test } from 'vitest'
import { twoPercents } from '@core/analyses/performance/words'

test.each([
  [14.6, 2.2, ['15%', '2.2%']],
  [10.2, 10.4, ['10.2%', '10.4%']],
  [10.53, 10.47, ['10.53%', '10.47%']],
])('%d and %d are told apart without overstating their gap', (one, other, texts) => {
  expect(twoPercents(one, other)).toEqual(texts)
})
