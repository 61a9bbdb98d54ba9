import { once } from 'node:events'
import { PRODUCT } from '@core/product'
import type { Layout } from '../layout'
import { serveOnLoopback } from '../loopback/server'
import { loadPageFiles } from '../pageFiles'
import { answerFrom } from '../service/requests'
import type { Workbench } from '../service/workbench'

export async function serve(workbench: Workbench, layout: Layout): Promise<void> {
  const host = await serveOnLoopback(
    answerFrom(workbench, layout.exampleStudy),
    loadPageFiles(layout.renderer),
  )
  console.log(`${PRODUCT.name} is at ${host.url} (Ctrl+C stops it)`)
  await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')])
  host.close()
}
