import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readStudyBook } from '@core/studyBook/readBook'
import { templateOf } from '@core/studyBook/template'
import { month, normals, sourceOf } from '../../support/data'
import { workbookOf } from '../../support/files'

const sheetOf = (...names) => [
  ['Date', ...names],
  ...Array.from({ length: 40 }, (_, row) => [
    month(row),
    ...names.map((_, seed) => normals(seed, 40, 0, 4)[row]),
  ]),
]
const HEADINGS = ['Mix', 'Series', 'Weight']

async function read(Mixes, series = 'A') {
  const Analyses = [
    ['Question', 'Series', 'Assets', 'Name'],
    ['Describe', series],
    ['Build a portfolio', null, 'A; B', 'Built'],
  ]
  const bytes = workbookOf({ Analyses, Returns: sheetOf('A', 'B'), More: sheetOf('C'), Mixes })
  return (await readStudyBook({ name: 'book.xlsx', bytes })).study
}

test('the rows of a mix give its weights, and bring in the sheets that it needs', async () => {
  const rows = [
    ['My mixes'],
    ['Weight', 'Mix', 'Asset', 'Note'],
    [{ t: 'n', v: 0.6, z: '0%' }, '60/40', 'A'],
    ['40%', null, 'C'],
    [null, null, null, 'Only a note'],
    ['150%', 'Geared, a bit', '60/40'],
    ['-50%', 'Geared, a bit', 'B'],
  ]
  const { mixes, data, analyses } = await read(rows, '60/40; Geared, a bit')
  expect(mixes).toEqual([
    { name: '60/40', weights: { A: 0.6, C: 0.4 } },
    { name: 'Geared, a bit', weights: { '60/40': 1.5, B: -0.5 } },
  ])
  expect(data.map(({ sheet }) => sheet)).toEqual(['Returns', 'More'])
  expect(analyses[0].series).toEqual(['60/40', 'Geared, a bit'])
})

test('a sheet of returns named Mixes is data', async () => {
  const study = await read(sheetOf('Mix', 'Weight'), 'Mix')
  expect(study.data.map(({ sheet }) => sheet)).toEqual(['Returns', 'Mixes'])
  expect(study).not.toHaveProperty('mixes')
})

test('a mix on a sheet with other headings is missed, with the headings that it needs', async () => {
  const rows = [['Portfolio', 'Series', 'Weight'], ['Mine', 'A', 1]] // prettier-ignore
  await expect(read(rows, 'Mine')).rejects.toThrow(
    /Analyses!B2: No sheet has a series “Mine”.* only under the headings “Mix”, “Series” and “Weight”/,
  )
})

// prettier-ignore
test.each([
  [[[null, 'A', 1]], 'A2 is empty, but this row needs “Mix”'],
  [[['M', null, 1]], 'B2 is empty, but this row needs “Series”'],
  [[['M', 'A']], 'C2 is empty, but this row needs “Weight”'],
  [[['M', 'A', 60]], 'C2: “60” is not clear. If you mean 60%'],
  [[['M', 'a', 1]], 'B2: No sheet has a series “a”. Did you mean “A”?'],
  [[['M', 'A', 0]], 'A2: The mix “M” is empty'],
  [[['M', 'A', 0.5], [null, 'A', 0.5]], 'B3: “A” is in this mix already'],
  [[['B', 'A', 1]], 'A2: “B” is already the name of a series'],
  [[['Built', 'A', 1]], 'A2: “Built” is already the name of a built portfolio'],
  [[['M', 'Built', 1]], 'B2: The mix “M” holds the built portfolio “Built”'],
  [[['M', 'A', 1], ['N', 'A', 1], ['M', 'B', 1]], 'A4: “M” is already the name of another mix'],
  [[['M', 'N', 1], ['N', 'M', 1]], 'B2: The mix “M” holds itself, through “N”'],
])('an error names its cell %#', async (rows, message) => {
  await expect(read([HEADINGS, ...rows])).rejects.toThrow(`book.xlsx: Cell Mixes!${message}`)
})

test('the template defines a mix and asks about it', async () => {
  const bytes = await templateOf(await sourceOf(readFileSync('resources/example/simulated-funds.csv')))
  const { study } = await readStudyBook({ name: 'book.xlsx', bytes })
  expect(study.mixes[0]).toEqual({ name: 'Blend', weights: { Growth: 0.5, 'Small caps': 0.5 } })
  expect(study.analyses.map(({ benchmark }) => benchmark)).toContain('Blend')
})
