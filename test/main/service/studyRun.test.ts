import { afterAll, expect, test } from 'vitest'
import { StudyRun } from '@main/service/studyRun'
import { month, normals } from '../../support/data'
import { workbookOf } from '../../support/files'
import { scratchFolder } from '../../support/scratch'
import { workbenchInThisThread } from '../../support/service'

const scratch = scratchFolder()
afterAll(scratch.remove)

const [A, B] = [1, 2].map((seed) => normals(seed, 60, 0, 4))
const Returns = [
  ['Date', 'A', 'B'],
  ...Array.from(A, (value, row) => [month(row), value, row === 9 ? null : B[row]]),
]

async function runRow(cells) {
  const row = { Question: 'Which is better', Series: 'A; B', Draws: 50, ...cells }
  const book = scratch.write(
    'book.xlsx',
    workbookOf({ Analyses: [Object.keys(row), Object.values(row)], Returns }),
  )
  const run = await StudyRun.open(workbenchInThisThread().workbench, book, {})
  return { run, shown: await run.runAnalysis(0, () => undefined) }
}

test('a workbook’s warnings name its columns, while the stored result keeps the keys', async () => {
  const { run, shown } = await runRow({})
  expect(shown.warnings.join()).toContain('(“Missing”: “Drop series”)')
  expect(JSON.stringify(run.documents)).toContain('(“Missing”: “Drop series”)')
  expect([...run.resultsJson()].join('')).toContain('(missing: dropSeries)')
})

test('a workbook’s error names the cell and its column', async () => {
  await expect(runRow({ 'Block size': 50 })).rejects.toThrow(
    'Cell Analyses!D2: A block size (“Block size”) of 50 does not fit',
  )
})
