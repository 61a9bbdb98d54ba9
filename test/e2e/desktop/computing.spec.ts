import { existsSync, readFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { inComputingProcesses } from '../../support/computing'
import { button, listed, openExample, test, type, unfold, verdict } from '../fixtures'

/** Starts the app with `code` in each computing process, and `inMain` in the main one. */
const launchWith = ({ launch, scratch }, code, inMain = '') =>
  launch({
    preload: scratch.write('main.cjs', `${inMain};${inComputingProcesses(scratch.write('each.cjs', code))}`),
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

test('a task that uses up the heap fails its own analysis with a message, and the work goes on @slow', async ({
  launch,
  scratch,
}) => {
  // Arrays this large abort a thread's whole process even under a limit on its heap.
  const fillHeap = 'for (const kept = []; ; ) kept.push(new Array(2e7).fill(0.5))'
  const { page } = await launchWith({ launch, scratch }, onOrder(scratch.path('fill'), fillHeap))
  await openExample(page)
  scratch.write('fill', '')
  await setDraws(page, '600')
  await expect(page.getByRole('alert')).toContainText('too large for this computer’s memory', {
    timeout: 90_000,
  })
  await expect(page.getByLabel('Draws', { exact: true })).toHaveValue('600')
  await type(page, 'Draws', '500')
  await unfold(page, 'Method')
  await expect(page.getByText('with 500 draws')).toBeVisible()
  await listed(page).last().click()
  await expect(verdict(page)).toContainText('Some risk-averse investors prefer Defensive to Growth')
})

test('many cores do not use up the WebAssembly memories of a process, and idle processes end @slow', async ({
  launch,
  scratch,
}) => {
  const { page, main } = await launchWith(
    { launch, scratch },
    // Each really keeps up to four. So these eight stand for 128 cores, at a sixteenth of the cost.
    'globalThis.kept = Array.from({ length: 64 }, () => new WebAssembly.Memory({ initial: 1 }))',
    `Object.assign(require('node:os'), { availableParallelism: () => 8, totalmem: () => 2 ** 37 })
    const [wait, counts] = [setTimeout, (globalThis.counts = { most: 0, now: 0 })]
    setTimeout = (act, time, ...rest) => wait(act, time === 60000 ? 4000 : time, ...rest)
    process.on('computingProcess', (child) => {
      counts.most = Math.max(counts.most, ++counts.now)
      child.on('exit', () => counts.now--)
    })`,
  )
  await openExample(page)
  await setDraws(page, '20000')
  await unfold(page, 'Method')
  await expect(page.getByText('with 20,000 draws')).toBeVisible()
  await expect.poll(() => main.evaluate(() => globalThis.counts)).toEqual({ most: 8, now: 2 })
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
