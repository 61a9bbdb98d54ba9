// Loaded first by a measured process. It reports the most kilobytes that all its threads held.
if (process.getBuiltinModule('node:worker_threads').isMainThread)
  process.on('exit', () => console.error(`\n${process.resourceUsage().maxRSS}`))
