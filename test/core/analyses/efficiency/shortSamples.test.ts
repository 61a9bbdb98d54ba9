import { expect, test } from 'vitest'
import { cautionsOf } from '@core/document/model'
import { analyse } from '../../../support/analyse'
import { normals } from '../../../support/data'

/** Tests a fund against one that earns `lead` points a month more. */
async function outcomeOf(rows, criterion, { lead = 3, resampling = { draws: 39 } } = {}) {
  const columns = { Fund: normals(1, rows, 0.5, 2), Rival: normals(2, rows, 0.5 + lead, 2) }
  const settings = { kind: 'efficiency', benchmark: 'Fund', assets: ['Rival'], criterion, resampling }
  const { result, document } = await analyse(columns, settings)
  return {
    rejected: result.rejected,
    warning: cautionsOf(document).find((caution) => caution.includes('too many false alarms')),
  }
}

test.each([
  [40, 'prospect', /On 60 simulated rows.* 10\.2% of samples/],
  [120, 'prospect', /On 120 simulated rows.* 9\.6% of samples/],
  [239, 'markowitz', /On 120 simulated rows.* 10\.1% of samples/],
  [240, 'markowitz', /On 240 simulated rows.* 8\.4% of samples/],
])('a rejection on %i rows for %s investors quotes the measured rate', async (rows, criterion, words) => {
  expect(await outcomeOf(rows, criterion)).toEqual({ rejected: true, warning: expect.stringMatching(words) })
})

test('longer samples, other investors, subsampling and claims that stand get no such warning', async () => {
  const unwarned = { rejected: true, warning: undefined }
  expect(await outcomeOf(241, 'markowitz')).toEqual(unwarned)
  expect(await outcomeOf(120, 2)).toEqual(unwarned)
  expect(await outcomeOf(120, 'markowitz', { resampling: { method: 'subsample', sizes: [20] } })).toEqual(
    unwarned,
  )
  expect(await outcomeOf(120, 'markowitz', { lead: -3 })).toEqual({ rejected: false, warning: undefined })
})
