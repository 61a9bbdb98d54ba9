// Loaded first by a measured process. It reports the most kilobytes that all its threads held.
import { readFileSync } from 'node:fs'
import { isMainThread } from 'node:worker_threads'

// On Linux maxRSS starts at the size of the parent process.
const peak = () =>
  process.platform === 'linux'
    ? /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]
    : process.resourceUsage().maxRSS

if (isMainThread) process.on('exit', () => console.error(`\n${peak()}`))
