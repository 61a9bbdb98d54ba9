/** For a preload. In Electron, each file process loads `file` first, and is announced on `process`. */
export const inFileProcesses = (file) => `
  if (process.type === 'browser') {
    const { utilityProcess } = require('electron')
    const { fork } = utilityProcess
    const wrapper = ${JSON.stringify(`${file}.wrapper.cjs`)}
    require('node:fs').writeFileSync(wrapper, 'require(process.argv.at(-2)); require(process.argv.at(-1))')
    utilityProcess.fork = (entry, _, options) => {
      const child = fork(wrapper, [${JSON.stringify(file)}, entry], options)
      process.emit('fileProcess', child)
      return child
    }
  }`
