import { existsSync, readFileSync, rmSync } from 'node:fs'
import { expect } from '@playwright/test'
import { inFileProcesses } from '../../support/fileProcesses'
import { button, listed, openExample, openFiles, test, type, unfold, verdict } from '../fixtures'

const withCores = (count) =>
  `Object.assign(require('node:os'), { availableParallelism: () => ${count}, totalmem: () => 2 ** 37 })`

/** Starts the app with `code` in each process for files. */
const launchWith = ({ launch, scratch }, code) =>
  launch({
    preload: scratch.write('main.cjs', inFileProcesses(scratch.write('each.cjs', code))),
  })

/** The first process that gets a task once the file `order` exists runs `code`. */
const onOrder = (order, code) => `
  process.parentPort.on('message', () => {
    try { require('node:fs').unlinkSync(${JSON.stringify(order)}) } catch { return }
    ${code}
  })`

async function setDraws(page, draws) {
  await page.getByText('More options').click()
  await type(page, 'Draws', draws)
}

function isRunning(pid) {
  try {
    // A process that has ended stays listed until its parent collects it.
    if (process.platform === 'linux') return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'))
    return process.kill(pid, 0)
  } catch {
    return false
  }
}

const fillHeap = (length) => `for (const kept = []; ; ) kept.push(new Array(${length}).fill(0.5))`

test('threads that use up their heaps together fail their analysis with a message, and the work goes on @slow', async ({
  launch,
  scratch,
}) => {
  const [order, hog] = [
    scratch.path('fill'),
    scratch.write('hog.cjs', `module.exports = () => { ${fillHeap(1e4)} }`),
  ]
  const preload = `${withCores(4)}
    const { prototype } = require('node:worker_threads').MessagePort
    const { postMessage } = prototype
    prototype.postMessage = function (message, ...rest) {
      const isHog = message?.task?.name.endsWith('resamples') && require('node:fs').existsSync(${JSON.stringify(order)})
      return postMessage.call(this, isHog ? { ...message, filename: ${JSON.stringify(hog)} } : message, ...rest)
    }`
  const { page } = await launch({ preload: scratch.write('hogs.cjs', preload) })
  await openExample(page)
  scratch.write('fill', '')
  await setDraws(page, '600')
  await expect(page.getByRole('alert')).toContainText('too large for this computer’s memory')
  rmSync(order)
  await expect(page.getByLabel('Draws', { exact: true })).toHaveValue('600')
  await type(page, 'Draws', '500')
  await unfold(page, 'Method')
  await expect(page.getByText('with 500 draws')).toBeVisible()
  await listed(page).last().click()
  await expect(verdict(page)).toContainText('Some risk-averse investors prefer Defensive to Growth')
})

test('a file that uses up the heap is refused with a message, and the work goes on @slow', async ({
  launch,
  scratch,
}) => {
  // Arrays this large abort a thread's whole process even under a limit on its heap.
  const { page } = await launchWith({ launch, scratch }, onOrder(scratch.path('huge'), fillHeap(2e7)))
  await openExample(page)
  scratch.write('huge', '')
  await openFiles(page, [scratch.write('large.csv', 'A,B\n1,2\n')])
  await expect(page.getByRole('alert')).toContainText("large.csv is too large for this computer's memory")
  await listed(page).last().click()
  await type(page, 'From', '2020')
  await expect(page.getByRole('article')).toContainText('60 monthly returns')
})

test('many cores do not use up the WebAssembly memories of the process @slow', async ({
  launch,
  scratch,
}) => {
  const counting = `${withCores(64)}; globalThis.threads = 0; process.on('worker', (thread) => (globalThis.threads++, thread.on('exit', () => globalThis.threads--)))`
  const { page, main } = await launch({ preload: scratch.write('cores.cjs', counting) })
  await openExample(page)
  await page.getByLabel('Repeat over time', { exact: true }).check()
  await setDraws(page, '100')
  await type(page, 'Step', '1')
  await expect(verdict(page).last().or(page.getByRole('alert'))).toContainText(/of 301 windows of 120 rows/)
  // A process has about 100, and a thread keeps up to five.
  expect(await main.evaluate(() => globalThis.threads)).toBeLessThan(20)
})

test('a process that cannot start fails its task with the cause', async ({ launch, scratch }) => {
  const { page } = await launchWith({ launch, scratch }, 'throw new Error("It cannot load")')
  await button(page, 'Open the example').click()
  await expect(page.getByRole('alert').first()).toContainText(/stopped.*It cannot load/)
})

for (const [ending, tag] of [
  ['close', ''],
  ['kill', ' @slow'],
])
  test(`a task that never ends does not outlive the app’s ${ending}${tag}`, async ({ launch, scratch }) => {
    const [order, noted] = [`spin-${ending}`, `pid-${ending}`].map(scratch.path)
    const spin = `require('node:fs').writeFileSync(${JSON.stringify(noted)}, String(process.pid)); for (;;);`
    const app = await launchWith({ launch, scratch }, onOrder(order, spin))
    scratch.write(`spin-${ending}`, '')
    await button(app.page, 'Open the example').click()
    await expect.poll(() => existsSync(noted) && readFileSync(noted, 'utf8')).toMatch(/\d/)
    const pid = Number(readFileSync(noted, 'utf8'))
    try {
      expect(isRunning(pid)).toBe(true)
      await app[ending]()
      await expect.poll(() => isRunning(pid)).toBe(false)
    } finally {
      if (isRunning(pid)) process.kill(pid, 'SIGKILL')
    }
  })
