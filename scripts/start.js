import { downloadElectron, findElectron, hasDisplay, ROOT_FLAGS } from './hosts.js'
import { installAndBuild, ROOT, run } from './setup.js'

installAndBuild()

const electron = findElectron() ?? downloadElectron()
if (electron && hasDisplay()) {
  // Editors built on Electron leave this set in their terminals, and it turns Electron into plain Node.
  delete process.env.ELECTRON_RUN_AS_NODE
  run(electron, [...ROOT_FLAGS, ROOT])
} else {
  const reason = electron ? 'There is no display for a window' : 'Electron could not be downloaded'
  console.log(`${reason}, so the app is served to your browser instead.`)
  // In this process, so that stopping it leaves no server behind.
  process.argv.splice(2, Infinity, 'serve')
  await import(new URL('../out/main/cli.cjs', import.meta.url).href)
}
