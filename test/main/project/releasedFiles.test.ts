// The sample was saved by the last release without named mixes. It holds the workbook that it ran, and the study.
import { readFileSync } from 'node:fs'
import { strFromU8, unzipSync } from 'fflate'
import { afterAll, expect, test } from 'vitest'
import { readStudyBook } from '@core/studyBook/readBook'
import { packed } from '@main/project/stored'
import { studyIn } from '@main/service/heldStudies'
import { scratchFolder } from '../../support/scratch'
import { printedFor, workbenchInThisThread } from '../../support/service'

const SAMPLE = 'test/samples/version-1-workbook.dominance'
const scratch = scratchFolder()
afterAll(scratch.remove)

const manifestIn = (bytes) => JSON.parse(strFromU8(unzipSync(bytes)['project.json']))
const parts = unzipSync(readFileSync(SAMPLE))
const { study, results } = manifestIn(readFileSync(SAMPLE))
const stored = results.map(({ part }) => JSON.parse(strFromU8(parts[part])))
const book = parts[`data/${study.data[0].sha256}.xlsx`]

const numbersIn = ([pair, test, built, described]) => [
  ...pair.pairs.flatMap(({ statistic, pValue }) => [statistic, pValue]),
  test.statistic,
  test.pValue,
  ...Object.values(built.weights),
  ...described.series.map(({ mean }) => mean),
]

test('the project shows its stored results, and is saved again without a new key', async () => {
  expect((await printedFor(SAMPLE)).results).toEqual(stored)
  const { workbench } = workbenchInThisThread()
  const sha256 = workbench.files.put(readFileSync(SAMPLE))
  const { work } = await studyIn(workbench, { file: 'a.dominance', sha256 })
  // The page always sends both lists.
  const again = manifestIn(await packed(workbench, { ...work, mixes: [], removed: [] }))
  expect([again.version, again.study, again.results]).toEqual([1, study, results])
})

test('the workbook means the same study, although it has a sheet of notes named Mixes', async () => {
  const read = await readStudyBook({ name: 'book.xlsx', bytes: book })
  expect(read.study).toEqual({ ...study, data: study.data.map((entry) => ({ ...entry, sha256: undefined })) })
})

test('the study, with two mixes of one name written out in it, gives the same numbers', async () => {
  scratch.write('book.xlsx', book)
  const { results: fresh } = await printedFor(scratch.write('study.json', JSON.stringify(study)))
  expect(numbersIn(fresh)).toEqual(numbersIn(stored).map((number) => expect.closeTo(number, 6)))
  expect(fresh.map(({ mixes }) => mixes?.map(({ name }) => name))).toEqual([
    ['Blend'],
    ['Blend'],
    stored[2].mixes?.map(({ name }) => name),
    ['Cautious'],
  ])
})
