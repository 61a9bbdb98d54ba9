import { downloadElectron } from './downloadElectron.js'
import { findElectron, hasDisplay, ROOT_FLAGS } from './hosts.js'
import { installAndBuild, ROOT, run } from './setup.js'

installAndBuild()

const electron = hasDisplay() && (findElectron() ?? downloadElectron(process.argv.includes('--download')))
if (electron) {
  // Editors built on Electron leave this set in their terminals, and it turns Electron into plain Node.
  delete process.env.ELECTRON_RUN_AS_NODE
  run(electron, [...ROOT_FLAGS, ROOT])
} else {
  const reason = hasDisplay() ? 'There is no Electron' : 'There is no display for a window'
  console.log(`${reason}, so the app is served to your browser instead.`)
  // In this process, so that stopping it leaves no server behind.
  process.argv.splice(2, Infinity, 'serve')
  await import(new URL('../out/main/cli.cjs', import.meta.url).href)
}
