import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { printedFor } from '../../support/service'
import { hasShared, shared } from '../../support/shared'

const resultOf = async (name) => (await printedFor(shared(`traps/${name}.study.json`))).results[0]

describe.skipIf(!hasShared)('studies of files that are easily misread', () => {
  test.each([
    ['basis_points_bp', /“Alder \(bp\)” is read as basis points/],
    ['partial_last_month', /ends with part of a month: 2019-12-03 is only 3 days after the row before/],
    ['rf_yearly_rate', /“T-bill yield \(% p\.a\.\)” is read as a yearly rate/],
    ['rf_yield_as_price', /“BILL3M” is read as a yearly rate/],
    ['split', /“Alder” falls by 95% on 2023-02-27, as after a 20-for-1 split/],
    ['zeros_before_launch', /“Alder” has returns of exactly zero from 2015-01-31 .* If it did not exist yet/],
  ])('%s names its cause', async (name, words) => {
    expect((await resultOf(name)).warnings[0]).toMatch(words)
  })

  test.each([
    'calendars_two_files',
    'funds_in_rows_two_date_rows',
    'name_has_year',
    'q_factors_excess',
    'turned_range',
  ])('%s gives the true mean', async (name) => {
    const expected = JSON.parse(readFileSync(shared(`traps/${name}.expected.json`), 'utf8'))
    expect((await resultOf(name)).series[0].mean).toBeCloseTo(
      expected.find(({ at }) => at.endsWith('mean')).equals,
      5,
    )
  })
})
