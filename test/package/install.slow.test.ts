import { execFile, execFileSync, spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { dominance } from '../support/cli'
import { scratchFolder } from '../support/scratch'

const FROM = process.env.INSTALL_FROM === 'git' ? 'git' : 'npm pack'
const MINUTES = 60_000
const STUDY = 'node_modules/dominance-workbench/resources/example/study.json'
const NPM = process.env.npm_execpath ? [process.execPath, process.env.npm_execpath] : ['npm']
const QUIET = ['--no-audit', '--no-fund', '--prefer-offline', '--loglevel=error']

const scratch = scratchFolder()
const [source, project] = ['source', 'project'].map(scratch.path)
afterAll(scratch.remove)

// As in a user's terminal, without what the npm that runs the tests has set for this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_config_local_prefix|NODE_ENV|VITEST.*)$/.test(name)),
)
const run = async (cwd, [command, ...words]) =>
  (await promisify(execFile)(command, words, { cwd, env })).stdout

const hasRegistry =
  spawnSync(NPM[0], [...NPM.slice(1), 'view', 'highs', 'name', '--fetch-retries=0'], { timeout: MINUTES })
    .status === 0
const canRun = hasRegistry && existsSync('.git')
if (!canRun) console.log('Skipped: installing the package. It needs a git checkout and an npm registry.')

/** A git URL takes a minute more, since npm installs all the build tools again. */
async function addressOfTheCopy() {
  if (FROM === 'git') {
    const git = [
      'git',
      '-c',
      'user.name=Test',
      '-c',
      'user.email=test@example.test',
      '-c',
      'commit.gpgsign=false',
    ]
    for (const words of [['init'], ['add', '.'], ['commit', '--no-verify', '--quiet', '--message', 'Copy']])
      await run(source, [...git, ...words])
    return `git+${pathToFileURL(source)}`
  }
  symlinkSync(resolve('node_modules'), join(source, 'node_modules'), 'junction')
  const packed = await run(source, [...NPM, 'pack', '--silent'])
  return join(source, packed.trim().split('\n').at(-1))
}

describe.runIf(canRun)(`installed outside the checkout, from ${FROM}`, () => {
  // A copy, since packing builds, and other tests are using this checkout's build.
  beforeAll(async () => {
    const listed = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'])
    for (const path of String(listed).split('\0').filter(existsSync)) cpSync(path, join(source, path))
    mkdirSync(project)
    scratch.write('project/package.json', '{ "type": "module" }')
    await run(project, [...NPM, 'install', await addressOfTheCopy(), ...QUIET])
  }, 8 * MINUTES)

  test('the command does the main job', async () => {
    const reports = ['pdf', 'docx', 'xlsx'].map((format) => `report.${format}`)
    const words = ['run', STUDY, '--json', ...reports.flatMap((report) => ['--out', report])]
    const printed = await run(project, [...NPM, 'exec', '--no', '--', 'dominance', ...words])
    expect(printed).toBe(dominance('run', 'resources/example/study.json', '--json').stdout)
    expect(JSON.parse(printed).results).toHaveLength(2)
    expect(reports.map((report) => readFileSync(join(project, report), 'latin1').slice(0, 2))).toEqual([
      '%P',
      'PK',
      'PK',
    ])
    expect(existsSync(join(project, 'node_modules/electron')), 'a tool of the build').toBe(false)
  })

  test('the manual’s scripts run, and are well typed where a misspelt field is not', async () => {
    const scripts = [...readFileSync('docs/scripting.md', 'utf8').matchAll(/```js\n(.+?)```/gs)]
    expect(scripts).toHaveLength(2)
    cpSync('resources/example/simulated-funds.csv', join(project, 'funds.csv'))
    const files = scripts.map(([, code], index) => scratch.write(`project/script${index}.js`, code))
    expect(await run(project, [process.execPath, files[0]])).toContain(
      'Some risk-averse investors prefer Defensive to Growth',
    )
    expect(await run(project, [process.execPath, files[1]])).toMatch(
      /^Steady Wild [\d.]+\nWild Steady [\d.]+\n$/,
    )

    const misspelt = scratch.write('project/misspelt.js', scripts[1][1].replace('.pairs', '.pears'))
    const required = scratch.write('project/required.cts', "export { analyse } from 'dominance-workbench'")
    const flags = ['--noEmit', '--strict', '--checkJs', '--module', 'nodenext', '--target', 'es2022']
    const tsc = [process.execPath, resolve('node_modules/typescript/bin/tsc'), ...flags]
    const faults = await run(project, [...tsc, ...files, misspelt, required]).catch(({ stdout }) => stdout)
    expect(faults.match(/^\S.*/gm)).toEqual([expect.stringMatching(/^misspelt.js.*'pears' does not exist/)])
  })
})
