import { once } from 'node:events'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { PRODUCT } from '@core/product'
import { safeFileName } from '@core/text'
import type { Layout } from '../layout'
import { serveOnLoopback } from '../loopback/server'
import { loadPageFiles } from '../pageFiles'
import { ProjectStore, type Saver } from '../project/projectStore'
import { makePrivateFolder } from '../service/disk'
import { answerFrom } from '../service/requests'
import type { Workbench } from '../service/workbench'

/** Keeps a copy of each saved project in the folder, so that it can be offered among the recent projects. */
function copiesIn(folder: string): Saver {
  return {
    isCopy: true,
    async choosePath(name) {
      await makePrivateFolder(folder)
      return join(folder, safeFileName(name))
    },
  }
}

export async function serve(
  workbench: Workbench,
  layout: Layout,
  profile = join(homedir(), '.dominance-workbench'),
): Promise<void> {
  const projects = new ProjectStore(workbench, profile, copiesIn(join(profile, 'projects')))
  const host = await serveOnLoopback(
    answerFrom(workbench, layout.exampleStudy, projects),
    loadPageFiles(layout.renderer),
  )
  console.log(`${PRODUCT.name} is at ${host.url} (Ctrl+C stops it)`)
  await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')])
  host.close()
}
