import { readFileSync, writeFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { read, utils, write } from 'xlsx'
import { dominance } from '../support/cli'
import { AWKWARD_NAMES, csvOf, normals } from '../support/data'
import { hasReaders, NO_READERS, textOfPdf } from '../support/readers'
import {
  button,
  chooseReport,
  exportReport,
  listed,
  openFiles,
  refresh,
  settled,
  test,
  verdict,
} from './fixtures'

/** What a paste would get, in that form. Of a picture it gives the width. */
async function clipboard({ page }, type) {
  await page.evaluate((wanted) => {
    window.pasted = new Promise((resolve) => {
      const take = (event) => {
        event.stopPropagation()
        event.preventDefault()
        const [picture] = event.clipboardData.files
        resolve(
          wanted === 'image/png'
            ? picture && createImageBitmap(picture).then(({ width }) => width)
            : event.clipboardData.getData(wanted),
        )
      }
      addEventListener('paste', take, { capture: true, once: true })
    })
  }, type)
  await page.keyboard.press('ControlOrMeta+v')
  return page.evaluate(() => window.pasted)
}

function editBook(path, change) {
  const book = read(readFileSync(path), { cellNF: true })
  change(book.Sheets)
  writeFileSync(path, write(book, { type: 'buffer' }))
}

test('pasted cells become data, and tables and charts are copied and saved with their names as typed', async ({
  app,
  page,
  scratch,
}) => {
  const columns = Object.fromEntries(
    AWKWARD_NAMES.map((name, index) => [
      name,
      normals(index, 80, index, 3).map((value) => `${value.toFixed(2)}%`),
    ]),
  )
  await button(page, 'Open the example').waitFor()
  await page.evaluate(
    (text) => navigator.clipboard.writeText(text),
    csvOf(columns).replaceAll(',', '\t').replaceAll('\n', '\r\n'),
  )
  await page.keyboard.press('ControlOrMeta+v')
  await expect(page.getByText('Excel copies numbers as it shows them')).toBeVisible()
  await button(page, 'Cancel').click()
  await button(page, 'Paste from Excel').click()
  await button(page, 'Import').click()
  await button(page, /^What are these/).click()

  await button(page, /^Copy the table Returns/).click()
  const mean = columns['=1+1'].reduce((total, text) => total + parseFloat(text), 0) / 80
  const rows = (await clipboard(app, 'text/plain')).split(/\r?\n/).map((row) => row.split('\t'))
  expect(rows.slice(1, 4).map(([name]) => name)).toEqual(["'=1+1", '<b>x</b>', 'Łódź μ'])
  expect(Number(rows[1][1])).toBeCloseTo(mean, 12)
  const markup = await clipboard(app, 'text/html')
  for (const name of ['=1+1', '&#60;b&#62;x&#60;/b&#62;', 'Łódź μ']) expect(markup).toContain(`>${name}</td>`)
  expect(markup).toContain(`x:num="${rows[1][1]}"`)

  await button(page, /^Copy or save the chart Mean-variance/).click()
  await button(page, 'Copy PNG').click()
  await expect.poll(() => clipboard(app, 'image/png')).toBe(2250)
  await button(page, 'Copy SVG').click()
  await expect.poll(() => clipboard(app, 'text/plain')).toMatch(/^<svg.*font-size="12px"/s)
  const saved = async (format) => {
    const path = scratch.path(`chart.${format.toLowerCase()}`)
    await app.saving(path, () => button(page, `Save ${format}…`).click())
    await expect(() => readFileSync(path)).toPass()
    return readFileSync(path)
  }
  expect((await saved('PNG')).readUInt32BE(16)).toBe(2250)
  for (const name of ['>=1+1<', '&lt;b&gt;x&lt;/b&gt;', 'Łódź μ'])
    expect(String(await saved('SVG'))).toContain(name)
})

test(
  'the template runs, follows its edits in Excel, and its report equals the command line’s',
  { tag: ['@electronFirst', '@slow'] },
  async ({ app, page, scratch }) => {
    const [book, results] = ['book.xlsx', 'results.xlsx'].map(scratch.path)
    await app.saving(book, () => button(page, 'Save a template…').click())
    await expect(page.getByText('The template is saved.')).toBeVisible()
    editBook(book, ({ Analyses }) => {
      Analyses['!ref'] = 'A1:R3'
      Analyses.C3 = { t: 's', v: 'Defensive; Grwth' }
    })
    await openFiles(page, [book])
    await expect(page.getByRole('alert')).toContainText('Cell Analyses!C3: No sheet has a series “Grwth”')
    await button(page, 'Import only its data').click()
    await button(page, 'Cancel').click()

    editBook(book, ({ Analyses }) => (Analyses.C3 = { t: 's', v: 'Defensive; Growth' }))
    await openFiles(page, [book])
    await expect(verdict(page)).toContainText('prefer Defensive to Growth')
    await button(page, 'Duplicate').click()

    editBook(book, ({ Analyses, Returns }) => {
      Analyses.B3 = { t: 's', v: 'Renamed in Excel' }
      ;[Returns.D2, Returns.F2] = [Returns.F2, Returns.D2]
    })
    const edited = readFileSync(book)
    await refresh(app, book)
    await expect(listed(page)).toHaveText([
      'Defensive against Growth',
      'Renamed in Excel',
      'Defensive against Growth (2)',
    ])
    await expect(verdict(page)).toContainText('prefer Growth to Defensive')
    await settled(page)

    await exportReport(app, results)
    expect(dominance('run', book, '--out', scratch.path('cli.xlsx')).status).toBe(0)
    const [fromApp, fromCli] = [results, scratch.path('cli.xlsx')].map((path) => {
      const { Sheets } = read(readFileSync(path))
      const [briefing, appendix, plotted] = [
        '2. Renamed in Excel',
        'Appendix 2 Renamed in Excel',
        'Chart data',
      ].map((name) => utils.sheet_to_json(Sheets[name], { header: 1 }))
      const firstChart = plotted.findIndex(([first]) => first === '2. Renamed in Excel')
      return [...briefing, ...appendix, ...plotted.slice(firstChart, firstChart + 20)]
    })
    expect(fromApp.flat().filter((value) => typeof value === 'number').length).toBeGreaterThan(100)
    expect(fromApp).toEqual(fromCli)
    if (app.main) {
      await chooseReport(page, book, 'Full report')
      await app.saving(book, () => button(page, 'Save the report…').click())
      await expect(page.getByRole('alert')).toContainText('never overwritten')
    }
    expect(readFileSync(book).equals(edited)).toBe(true)

    await button(page, 'Undo').click()
    await expect(verdict(page)).toContainText('In periods of distress, Defensive is better than Growth')
    await exportReport(app, scratch.path('report.docx'))
    await exportReport(app, scratch.path('report.pdf'))
    test.skip(!hasReaders, NO_READERS)
    expect(textOfPdf(scratch.path('report.pdf'))).toMatch(/Growth dominates Defensive +24\.51 +0\.0010/)
  },
)

test('a source whose unit seems to have changed is shown for checking, not taken silently', async ({
  app,
  page,
  scratch,
}) => {
  const source = scratch.write('unit.csv', csvOf({ A: normals(1, 90, 1, 4) }))
  await openFiles(page, [source])
  await button(page, 'Import').click()
  scratch.write('unit.csv', csvOf({ A: normals(1, 90, 0.01, 0.04) }))
  await refresh(app, source)
  await expect(page.getByRole('alert')).toContainText('the unit of A seems to have changed')
  await expect(page.getByLabel('Unit of A', { exact: true }).locator(':checked')).toHaveText(
    'Decimal (0.015)',
  )
})
