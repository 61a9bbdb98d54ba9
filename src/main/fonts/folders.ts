import { readdir, realpath, stat } from 'node:fs/promises'
import { join, posix, win32 } from 'node:path'

const FONT_FILE = /\.(ttf|otf|ttc|otc)$/i
const DEEPEST = 6

/** Where a system keeps the fonts of all its users, and those of one. */
export function fontFolders(platform: NodeJS.Platform, env: NodeJS.ProcessEnv, home: string): string[] {
  if (platform === 'win32') {
    const local = env.LOCALAPPDATA || win32.join(home, 'AppData', 'Local')
    return [
      win32.join(env.SystemRoot || env.WINDIR || 'C:\\Windows', 'Fonts'),
      win32.join(local, 'Microsoft', 'Windows', 'Fonts'),
    ]
  }
  if (platform === 'darwin') return ['/System', '/', home].map((root) => posix.join(root, 'Library', 'Fonts'))
  const roots = [
    '/usr/share',
    '/usr/local/share',
    ...(env.XDG_DATA_DIRS ?? '').split(':'),
    env.XDG_DATA_HOME || posix.join(home, '.local', 'share'),
  ].filter((root) => posix.isAbsolute(root))
  return [...new Set(roots.map((root) => posix.join(root, 'fonts'))), posix.join(home, '.fonts')]
}

/** The font files in these folders and below them, each once and in a fixed order. */
export async function fontFilesIn(folders: readonly string[]): Promise<string[]> {
  const seen = new Set<string>()
  const files: string[] = []
  async function visit(path: string, depth: number): Promise<void> {
    try {
      const real = await realpath(path)
      if (seen.has(real)) return
      const entry = await stat(real)
      if (entry.isFile() && FONT_FILE.test(path)) {
        seen.add(real)
        files.push(path)
      } else if (entry.isDirectory() && depth < DEEPEST) {
        seen.add(real)
        for (const name of (await readdir(real)).sort()) await visit(join(path, name), depth + 1)
      }
    } catch {
      // A folder that is absent or closed to this user has no fonts to give.
    }
  }
  for (const folder of folders) await visit(folder, 0)
  return files
}
