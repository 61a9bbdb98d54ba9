// Linux only.
import { spawnSync } from 'node:child_process'
import { chmodSync, chownSync, copyFileSync, mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const NOBODY = { uid: 65534, gid: 65534 }

/** Whoever runs the tests, or `nobody` in root's place, with a new home and the key to the display. */
export function ordinaryUser(scratch) {
  const user = process.getuid() === 0 ? NOBODY : { uid: process.getuid(), gid: process.getgid() }
  const home = scratch.path('home')
  const env = { HOME: home, TMPDIR: home }
  chmodSync(scratch.path('.'), 0o755)
  mkdirSync(home)
  chownSync(home, user.uid, user.gid)
  if (process.env.XAUTHORITY) {
    copyFileSync(process.env.XAUTHORITY, (env.XAUTHORITY = join(home, 'Xauthority')))
    chownSync(env.XAUTHORITY, user.uid, user.gid)
  }
  return { user, home, env }
}

/** Why this system cannot run the executable in a sandbox for the user, if it cannot. */
export function obstacleToSandbox(executable, user) {
  const fails = (command, ...words) => spawnSync(command, words, { ...user, cwd: '/' }).status !== 0
  if (fails('test', '-x', executable)) return `User ${user.uid} cannot reach ${executable}.`
  if (fails('unshare', '--user', '--map-root-user', 'true'))
    return `This system lets user ${user.uid} make no user namespace.`
}

function read(pid, part) {
  try {
    return readFileSync(`/proc/${pid}/${part}`, 'utf8')
  } catch {
    return ''
  }
}

const statusOf = (pid, field) => new RegExp(`^${field}:\\s*(.*)`, 'm').exec(read(pid, 'status'))?.[1] ?? ''

const descendsFrom = (pid, ancestor) =>
  pid > 1 && (pid === ancestor || descendsFrom(Number(statusOf(pid, 'PPid')), ancestor))

/** What the kernel says of the process that runs the app's page, beside the app's main process. */
export function confinementOfPage(main) {
  const page = readdirSync('/proc')
    .map(Number)
    .find((pid) => descendsFrom(pid, main) && read(pid, 'cmdline').includes('--type=renderer'))
  if (!page) throw new Error('The page’s process was not found')
  const filtersOf = (pid) => Number(statusOf(pid, 'Seccomp_filters'))
  const namespacesOf = (pid) => statusOf(pid, 'NSpid').split('\t').length
  // The test itself talks to the app over loopback, but a network of the page's own has carried nothing.
  const hasUsedLoopback = (pid) => /\blo:\s*[1-9]/.test(read(pid, 'net/dev'))
  return {
    uid: parseInt(statusOf(page, 'Uid')),
    filtersCalls: filtersOf(page) > filtersOf(main),
    hidesProcesses: namespacesOf(page) > namespacesOf(main),
    hidesNetwork: hasUsedLoopback(main) && !hasUsedLoopback(page),
    // It lists the mounts under the process's root.
    hidesFiles: read(main, 'mounts') !== '' && read(page, 'mounts') === '',
  }
}
