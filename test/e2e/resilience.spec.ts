import { readFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { inFileProcesses } from '../support/fileProcesses'
import { button, listed, openExample, test, type, unfold, verdict } from './fixtures'

/** Loaded into the host. It notes when a thread last got a task, and ends the threads when a file says so. */
const watcher = (lastTask, order) => `
  const { existsSync, rmSync, writeFileSync } = require('node:fs')
  const { isMainThread, MessagePort } = require('node:worker_threads')
  const [lastTask, order, threads] = [...${JSON.stringify([lastTask, order])}, []]
  if (isMainThread) {
    const watch = (port, isTask) => {
      const { postMessage } = port
      port.postMessage = function (message, ...rest) {
        if (isTask(message)) writeFileSync(lastTask, String(Date.now()))
        return postMessage.call(this, message, ...rest)
      }
    }
    watch(MessagePort.prototype, (message) => message?.task)
    process.on('fileProcess', (child) => {
      watch(child, () => true)
      threads.push({ terminate: () => child.kill() })
    })
    process.on('worker', (thread) => threads.push(thread))
    setInterval(() => existsSync(order) && (rmSync(order), threads.forEach((thread) => thread.terminate())), 50).unref()
  }`

async function duringLongRun(launch, scratch) {
  const code = watcher(scratch.path('lastTask'), scratch.path('order'))
  const { page } = await launch({
    preload: scratch.write('watcher.cjs', code + inFileProcesses(scratch.write('nothing.cjs', ''))),
  })
  await openExample(page)
  await page.getByText('More options').click()
  await type(page, 'Draws', '1000000')
  // Whether it waits to be asked depends on the estimate for this computer's cores.
  const [run, timeLeft] = [button(page, 'Run'), page.getByText(/about \d+ (second|minute)s? left/)]
  await expect(run.or(timeLeft)).toBeVisible()
  if (await run.isVisible()) await run.click()
  await expect(timeLeft).toBeVisible()
  await expect(page.getByRole('article')).toHaveCSS('opacity', '0.4')
  return page
}

test('a long run is cancelled within a second, on the screen and in the pool @slow', async ({
  launch,
  scratch,
}) => {
  const page = await duringLongRun(launch, scratch)
  const [cancelledAt, shownAt, text] = await button(page, 'Cancel').evaluate(async (cancel) => {
    const clickedAt = Date.now()
    await cancel.click()
    return [clickedAt, Date.now(), document.body.innerText]
  })
  expect(text).toContain('Cancelled. The dimmed results are for earlier options.')
  expect(shownAt - cancelledAt).toBeLessThan(1000)
  await page.waitForTimeout(2000)
  expect(Number(readFileSync(scratch.path('lastTask'), 'utf8')) - cancelledAt).toBeLessThan(1000)
  await type(page, 'Draws', '500')
  await unfold(page, 'Method')
  await expect(page.getByText('with 500 draws')).toBeVisible()
  await expect(page.getByRole('article')).toHaveCSS('opacity', '1')
})

test('threads that die fail their own analysis with a message, and the app goes on @slow', async ({
  launch,
  scratch,
}) => {
  const page = await duringLongRun(launch, scratch)
  scratch.write('order', '')
  await expect(page.getByRole('alert')).toContainText(/This analysis stopped.*a computing thread stopped/)
  await listed(page).last().click()
  await expect(verdict(page)).toContainText('Some risk-averse investors prefer Defensive to Growth')
  await listed(page).first().click()
  await page.keyboard.press('ControlOrMeta+z')
  await type(page, 'From', '2020')
  await expect(page.getByRole('article')).toContainText('60 monthly returns')
})
