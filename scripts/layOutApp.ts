import { execFileSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { build, DIR_TARGET, Platform } from 'electron-builder'
import config from '../electron-builder.config'
import { requireElectron } from './hosts.js'
import { ROOT } from './setup.js'

const FIRST_WITH_FILE_FUSE = 29
const EXECUTABLES: Partial<Record<NodeJS.Platform, string>> = {
  win32: 'Dominance Workbench.exe',
  darwin: 'Dominance Workbench.app/Contents/MacOS/Dominance Workbench',
}

/** Packs the built app as the installers hold it, around the Electron at hand, and returns its executable. */
export async function layOutApp(folder: string): Promise<string> {
  const binary = requireElectron()
  const electronVersion = execFileSync(binary, ['--print', 'process.versions.electron'], {
    encoding: 'utf8',
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
  }).trim()
  const { grantFileProtocolExtraPrivileges, ...olderFuses } = config.electronFuses
  await build({
    projectDir: ROOT,
    targets: Platform.current().createTarget(DIR_TARGET),
    config: {
      ...structuredClone(config),
      directories: { ...config.directories, output: folder },
      electronDist: join(binary, process.platform === 'darwin' ? '../../../..' : '..'),
      electronVersion,
      electronFuses: {
        ...olderFuses,
        ...(parseInt(electronVersion) >= FIRST_WITH_FILE_FUSE && { grantFileProtocolExtraPrivileges }),
      },
    },
  })
  const [unpacked] = readdirSync(folder).filter((name) => /^mac|-unpacked$/.test(name))
  return join(folder, unpacked, EXECUTABLES[process.platform] ?? 'dominance-workbench')
}
