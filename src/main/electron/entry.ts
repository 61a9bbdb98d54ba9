import { app, dialog } from 'electron'
import { explainFailure, toFailure } from '@core/errors'
import { PRODUCT } from '@core/product'
import { layoutFrom } from '../layout'
import { Pool } from '../pool/pool'
import { answerFrom } from '../service/requests'
import { Workbench } from '../service/workbench'
import { handleCalls } from './ipc'
import { setMenu } from './menu'
import { declareAppScheme, lockDown } from './security'
import { openWindow } from './window'

const layout = layoutFrom(__dirname)

async function start(): Promise<void> {
  declareAppScheme()
  const pool = new Pool(layout.worker)
  app.on('window-all-closed', () => void pool.close().finally(() => app.quit()))
  await app.whenReady()
  lockDown(layout.renderer)
  setMenu()
  handleCalls(answerFrom(new Workbench(pool), layout.exampleStudy))
  await openWindow(layout.preload)
}

start().catch((error: unknown) => {
  dialog.showErrorBox(`${PRODUCT.name} could not start`, explainFailure(toFailure(error)))
  app.exit(1)
})
