// The smoke test of an installed app. PACKAGED_APP names its executable; without that, one is laid out here.
import { execFileSync } from 'node:child_process'
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { expect } from '@playwright/test'
import { unzipSync } from 'fflate'
import { ROOT_FLAGS, requireElectron } from '../../scripts/hosts.js'
import { hasTestFonts } from '../support/fonts'
import { launchPackaged } from '../support/packagedApp'
import { confinementOfPage, obstacleToSandbox, ordinaryUser } from '../support/sandbox'
import { button, dropFile, listed, openExample, SAMPLE, settled, test, verdict } from './fixtures'

/** The system's save dialog cannot be answered from here, so files are taken where the page gets them. */
async function fileFrom(page, name, format, more = {}) {
  const bytes = await page.evaluate(
    async ([request, wanted, added]) => {
      const call = async (callee, input) => {
        const outcome = await window.workbench.call({ id: -1, name: callee, input }, () => undefined)
        if (outcome.failure) throw new Error(outcome.failure.message)
        return outcome.value
      }
      const file = await call(
        request,
        wanted ? { ...(await call('openExample', {})), ...added, format: wanted } : {},
      )
      return Array.from(file, (byte) => byte.toString(16).padStart(2, '0')).join('')
    },
    [name, format, more],
  )
  return Buffer.from(bytes, 'hex')
}

let executable = process.env.PACKAGED_APP && resolve(process.env.PACKAGED_APP)
test.describe.configure({ timeout: 240_000 })
test.beforeAll(async ({ scratch }) => {
  executable ||= await (await import('../../scripts/layOutApp')).layOutApp(scratch.path('release'))
})

test('holds no tool of the build', () => {
  const folders = ['../resources/app', '../../Resources/app'].map((path) => join(executable, path))
  const app = folders.find(existsSync)
  test.skip(!app, 'A single file cannot be looked into.')
  const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'))
  const held = (names) => Object.keys(names).filter((name) => existsSync(join(app, 'node_modules', name)))
  expect(held(dependencies)).toEqual(Object.keys(dependencies))
  // docx depends on Node's types.
  expect(held(devDependencies).filter((name) => name !== '@types/node')).toEqual([])
})

test('does the main job, from the example to reports and help', async ({ scratch }) => {
  const app = await launchPackaged(executable, scratch.path('main-job'))
  const { page, context } = app
  try {
    await test.step('the example, the worker and the kernels', async () => {
      await openExample(page)
      await expect(verdict(page)).toContainText(
        'Some risk-averse investors would do better with a mix of the 5 assets than with Market',
      )
      await listed(page).last().click()
      await expect(verdict(page)).toContainText('Some risk-averse investors prefer Defensive to Growth')
    })
    await test.step('the fonts and the rasteriser', async () => {
      expect((await fileFrom(page, 'report', 'pdf')).toString('latin1')).toContain('DejaVuSansCondensed-Bold')
      const titled = await fileFrom(page, 'report', 'pdf', { report: { title: 'תל אביב 上证指数' } })
      if (hasTestFonts) expect(titled.toString('latin1')).toMatch(/\/BaseFont \/[A-Z]{6}\+(?!DejaVu)/)
      const partsOf = async (format) => Object.keys(unzipSync(await fileFrom(page, 'report', format))).join()
      expect(await partsOf('docx')).toMatch(/media\/[^,]+\.png/)
      expect(await partsOf('xlsx')).toMatch(/charts\/chart\d+\.xml/)
    })
    await test.step('a workbook, and HiGHS', async () => {
      await dropFile(page, 'book.xlsx', await fileFrom(page, 'template'))
      await expect(page).toHaveTitle(/book/)
      await settled(page)
      await expect(page.getByText('Needs your attention')).toHaveCount(0)
      await button(page, 'New question…').click()
      await button(page.getByRole('main'), /^Build a better portfolio/).click()
      await expect(verdict(page)).toContainText('risk-averse investor')
    })
    await test.step('help', async () => {
      const [help] = await Promise.all([context.waitForEvent('page'), page.keyboard.press('F1')])
      await expect(help.getByRole('heading', { level: 1 })).toHaveText('Building portfolios')
    })
    await page.evaluate(() => void setTimeout(window.desktop.close))
    await app.exited
  } finally {
    app.kill()
  }
})

test('opens a project as a double-click gives it, and cannot be run as Node or be inspected', async ({
  scratch,
}) => {
  copyFileSync(SAMPLE, scratch.path('my project.dominance'))
  const app = await launchPackaged(executable, scratch.path('fuses'), {
    words: ['--inspect=0', scratch.path('my project.dominance')],
    env: { ELECTRON_RUN_AS_NODE: '1' },
  })
  try {
    await expect(verdict(app.page)).toContainText('Defensive')
    expect(app.printed()).not.toContain('Debugger listening')
    await app.page.evaluate(() => void setTimeout(window.desktop.close))
    await app.exited
  } finally {
    app.kill()
  }
})

test('runs for an ordinary user, with the page in Chromium’s sandbox', async ({ scratch }) => {
  test.skip(process.platform !== 'linux', 'Only Linux shows a process’s sandbox in /proc.')
  const { user, home, env } = ordinaryUser(scratch)
  const obstacle = obstacleToSandbox(executable, user)
  if (obstacle) console.log(`Skipped: the test of the sandbox. ${obstacle}`)
  test.skip(Boolean(obstacle), obstacle)

  async function confinementWith(words) {
    const app = await launchPackaged(executable, join(home, `profile${words}`), { user, env, words })
    try {
      await openExample(app.page)
      await expect(verdict(app.page)).toContainText('Some risk-averse investors would do better')
      const confinement = confinementOfPage(app.pid)
      await app.page.evaluate(() => void setTimeout(window.desktop.close))
      await app.exited
      return confinement
    } finally {
      app.kill()
    }
  }
  const all = (is) => ({
    uid: user.uid,
    filtersCalls: is,
    hidesProcesses: is,
    hidesNetwork: is,
    hidesFiles: is,
  })
  expect(await confinementWith([])).toEqual(all(true))
  expect(await confinementWith(['--no-sandbox']), 'the same checks without it').toEqual(all(false))
})

/** An app whose page, loaded from a file, tries to read the file beside it. */
const FILE_READER = `
  const { app, BrowserWindow } = require('electron')
  app.whenReady().then(async () => {
    const window = new BrowserWindow({ show: false })
    await window.loadFile(__dirname + '/page.html')
    const attempt = 'fetch("package.json").then(() => "read", () => "refused")'
    require('node:fs').writeSync(1, await window.webContents.executeJavaScript(attempt))
    app.exit()
  })`

test('its Electron lets no page from a file read another file', ({ scratch }) => {
  test.skip(
    Boolean(process.env.PACKAGED_APP) || process.platform !== 'linux',
    'It needs the layout made here.',
  )
  // The app refuses to load such a page at all, so the fuse is tried with another app around the same executable.
  const app = 'reader/resources/app'
  mkdirSync(scratch.path(app), { recursive: true })
  scratch.write(`${app}/package.json`, JSON.stringify({ name: 'reader', version: '0.0.0', main: 'main.cjs' }))
  scratch.write(`${app}/main.cjs`, FILE_READER)
  scratch.write(`${app}/page.html`, '')
  for (const name of readdirSync(dirname(executable)).filter((one) => one !== 'resources'))
    symlinkSync(join(dirname(executable), name), scratch.path(`reader/${name}`))
  copyFileSync(executable, scratch.path('reader/fused'))
  const words = [...ROOT_FLAGS, `--user-data-dir=${scratch.path('reader/profile')}`, scratch.path(app)]
  const outcomeIn = (binary) =>
    execFileSync(binary, words, { encoding: 'utf8', stdio: 'pipe', timeout: 60_000 })
  expect([requireElectron(), scratch.path('reader/fused')].map(outcomeIn)).toEqual(['read', 'refused'])
})
