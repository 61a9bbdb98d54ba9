import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { dominance } from '../support/cli'
import { csvOf, normals } from '../support/data'
import {
  autosavedIn,
  button,
  dropFile,
  listed,
  openExample,
  openFiles,
  settled,
  test,
  type,
  unfold,
  verdict,
} from './fixtures'

const shown = (page) => page.getByRole('article').innerText()

test('a saved project opens elsewhere, without its source, with identical results', async ({
  launch,
  scratch,
}) => {
  const source = scratch.write('mine.csv', csvOf({ A: normals(1, 90, 1, 3), B: normals(2, 90, 0, 4) }))
  const project = scratch.path('mine.dominance')
  const app = await launch()
  await openFiles(app.page, [source])
  await button(app.page, 'Import').click()
  await button(app.page, /^Which of these/).click()
  await type(app.page, 'Block size', '3')
  await button(app.page, 'Note').click()
  await app.page.keyboard.type('For the committee')
  await unfold(app.page, 'Statistics and critical values')
  await unfold(app.page, 'Method')
  await expect(app.page.getByText('block size of 3')).toBeVisible()
  const before = await shown(app.page)
  await app.saving(project, () => app.page.keyboard.press('ControlOrMeta+s'))
  await expect(app.page.getByText('Saved', { exact: true })).toBeVisible()
  await button(app.page, 'New').click()
  await expect(button(app.page, /^mine/)).toBeVisible()
  await app.close()
  rmSync(source)

  const { page } = await launch()
  await button(page, 'Open the example').waitFor()
  await dropFile(page, 'mine.dominance', readFileSync(project))
  await expect(verdict(page)).toBeVisible()
  await unfold(page, 'Statistics and critical values')
  await unfold(page, 'Method')
  await expect.poll(() => shown(page)).toBe(before)
  await expect(page.getByText('Unsaved changes')).toHaveCount(0)
  const [{ pairs }] = JSON.parse(dominance('run', project, '--json', '--recompute').stdout).results
  expect(before).toContain(
    `B dominates A\t${pairs[1].statistic.toPrecision(4)}\t${pairs[1].pValue.toFixed(4)}`,
  )
})

test('work comes back after the app is killed in the middle of a note @slow', async ({ launch, scratch }, {
  project,
}) => {
  const profile = scratch.path(`crash-${project.name}`)
  const app = await launch({ profile })
  await openExample(app.page)
  await type(app.page, 'From', '1995')
  await expect(app.page.getByRole('article')).toContainText('1995-01 to 2024-12')
  const sentence = await verdict(app.page).innerText()
  await button(app.page, 'Note').click()
  await app.page.keyboard.type('Half a thou')
  await expect.poll(() => autosavedIn(profile)).toContain('Half a thou')
  await app.page.keyboard.type('ght')
  await app.kill()

  const { page } = await launch({ profile })
  await button(page, 'Restore').click()
  await expect(page.getByRole('article')).toContainText('Half a thou')
  expect(await verdict(page).innerText()).toBe(sentence)
  await expect(listed(page)).toHaveCount(2)
  await expect(page.getByText('Unsaved changes')).toBeVisible()
  await expect(button(page, 'Restore')).toHaveCount(0)
  await button(page, 'New').click()
  await button(page, 'Don’t save').click()
  await expect.poll(() => readdirSync(join(profile, 'autosave'))).toEqual([])
})

test('each edit is one step to undo and redo', { tag: '@electronFirst' }, async ({ page }) => {
  await openExample(page)
  const [first, second] = await listed(page).allTextContents()
  const states = []
  const state = async () => [
    await listed(page).allTextContents(),
    await page.getByRole('region', { name: 'Data' }).innerText(),
  ]
  const edits = [
    () =>
      page.keyboard
        .press('F2')
        .then(() => page.getByLabel('Title', { exact: true }).pressSequentially('Mine'))
        .then(() => page.keyboard.press('Tab')),
    () => button(page, 'Duplicate').click(),
    () => button(page, 'Move down').click(),
    () => listed(page).last().dragTo(listed(page).first()),
    () => button(page, `Remove ${second}`).click(),
    () => button(page, 'Remove simulated-funds.csv').click(),
  ]
  for (const edit of edits) {
    await settled(page)
    states.push(await state())
    await edit()
  }
  expect(states.map(([names]) => names)).toEqual([
    [first, second],
    ['Mine', second],
    ['Mine', 'Mine (2)', second],
    ['Mine', second, 'Mine (2)'],
    ['Mine (2)', 'Mine', second],
    ['Mine (2)', 'Mine'],
  ])
  for (const earlier of states.toReversed()) {
    await page.keyboard.press('ControlOrMeta+z')
    await expect.poll(state).toEqual(earlier)
  }
  await expect(button(page, 'Undo')).toBeDisabled()
  await expect(page.getByText('Unsaved changes')).toHaveCount(0)
  await button(page, 'Redo').click()
  await expect(listed(page).first()).toHaveText('Mine')

  await type(page, 'To', '1999')
  await expect(page.getByRole('article')).toContainText('120 monthly returns')
  await expect(button(page, 'Redo')).toBeDisabled()
  await page.keyboard.press('ControlOrMeta+z')
  await expect(page.getByLabel('To', { exact: true })).toHaveValue('')
  await expect(page.getByRole('article')).toContainText('420 monthly returns')
})
