import { expect, test } from 'vitest'
import { analysisSchema } from '@core/analyses/registry'
import { InputError } from '@core/errors'
import { LostThreadError } from '@main/pool/threads'
import { Workbench } from '@main/service/workbench'
import { inThisThread } from '../../support/analyse'
import { csvOf, normals } from '../../support/data'

test('charting another pair resamples that pair alone, and other options start afresh', async () => {
  let widestBatch = 0
  const run = (task, input) => {
    if (task.name === 'dominance.resample') widestBatch = Math.max(widestBatch, input.pairs.length)
    return inThisThread.run(task, input)
  }
  const workbench = new Workbench({ runner: () => run })
  const csv = csvOf({ A: normals(1, 60), B: normals(2, 60), C: normals(3, 60) })
  const data = [{ file: workbench.files.add('a.csv', new TextEncoder().encode(csv)), values: 'percent' }]
  const pairsResampled = async (settings) => {
    widestBatch = 0
    await workbench.run(data, analysisSchema.parse({ kind: 'dominance', series: { source: 0 }, ...settings }))
    return widestBatch
  }
  expect(await pairsResampled({})).toBe(3)
  expect(await pairsResampled({ focus: ['C', 'A'] })).toBe(1)
  expect(await pairsResampled({ focus: ['C', 'A'], seed: 2 })).toBe(3)
})

test('an analysis whose thread runs out of memory says what to do', async () => {
  const lost = new LostThreadError('JS heap out of memory', true)
  const workbench = new Workbench({ runner: () => () => Promise.reject(lost) })
  const running = workbench.run([], analysisSchema.parse({ kind: 'simulation' }))
  await expect(running).rejects.toThrow(
    new InputError('The analysis is too large for this computer’s memory. Use fewer series, rows or draws.'),
  )
})
