// Times the product beside the methods that it replaces. docs/performance.md holds and explains what it prints.
import { existsSync } from 'node:fs'
import { availableParallelism, cpus, totalmem } from 'node:os'
import { join } from 'node:path'
import { Command, InvalidArgumentError, Option } from 'commander'
import { fillTables, openFolder, reportFailure } from '../scripts/pageTables'
import { ROOT } from '../scripts/setup.js'
import { BACKTEST } from './backtest'
import { EFFICIENCY } from './efficiency'
import { ESTIMATES } from './estimates'
import { GROWTH } from './growth'
import { PAIRS } from './pairs'
import { PASS } from './pass'
import { PROCESSES } from './processes'
import { Rig, type Table } from './rig'
import { SCALE } from './scale'
import { SPANNING } from './spanning'

const PAGE = join(ROOT, 'docs/performance.md')
/** Where the tests find their data too. */
const USUAL_FOLDER = join(ROOT, '../shared/data')

const MACHINE: Table = {
  name: 'machine',
  columns: ['Processor', 'Cores', 'Memory', 'System', 'Node'],
  rows: () => [
    [
      cpus()[0].model,
      String(availableParallelism()),
      `${Math.round(totalmem() / 2 ** 30)} GB`,
      `${process.platform}, ${process.arch}`,
      process.versions.node,
    ],
  ],
}

const TABLES = [MACHINE, PAIRS, PASS, EFFICIENCY, SPANNING, BACKTEST, SCALE, GROWTH, PROCESSES, ESTIMATES]

function aCap(text: string): number {
  if (Number(text) > 0) return Number(text)
  throw new InvalidArgumentError('Give a number of seconds above 0.')
}

async function bench(
  given: string | undefined,
  flags: { only?: string[]; cap: number; write?: boolean },
): Promise<void> {
  const path = given ?? (existsSync(USUAL_FOLDER) ? USUAL_FOLDER : undefined)
  const folder = path === undefined ? undefined : openFolder(path)
  const rig = new Rig(flags.cap, folder)
  try {
    await fillTables(TABLES, rig, { only: flags.only, folder, page: flags.write ? PAGE : undefined })
  } finally {
    await rig.close()
  }
}

await new Command('npm run bench --')
  .argument('[folder]', 'the data files, for the cases on real data')
  .addOption(new Option('--only <table...>', 'run only these tables').choices(TABLES.map(({ name }) => name)))
  .option('--cap <seconds>', 'for each baseline, of which the rest is projected', aCap, 5)
  .option('--write', 'put the tables into docs/performance.md')
  .action(bench)
  .parseAsync()
  .catch(reportFailure)
