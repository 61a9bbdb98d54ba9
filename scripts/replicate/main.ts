// Measures the error rates and repeats the papers' tables. docs/evidence.md holds and explains what it prints.
import { join } from 'node:path'
import { Command, InvalidArgumentError, Option } from 'commander'
import { layoutFrom } from '@main/layout'
import { Pool } from '@main/pool/pool'
import { Workbench } from '@main/service/workbench'
import { fillTables, openFolder, reportFailure } from '../pageTables'
import { ROOT } from '../setup.js'
import { Lab } from './lab'
import { TABLES } from './tables'

const PAGE = join(ROOT, 'docs/evidence.md')

interface Flags {
  only?: string[]
  share: number
  cache?: string
  write?: boolean
}

function aShare(text: string): number {
  if (Number(text) > 0 && Number(text) <= 100) return Number(text)
  throw new InvalidArgumentError('Give a number above 0, such as 0.1.')
}

async function replicate(path: string | undefined, { only, share, cache, write }: Flags): Promise<void> {
  const folder = path === undefined ? undefined : openFolder(path)
  const pool = new Pool(layoutFrom(join(ROOT, 'out/main')).worker)
  const lab = new Lab(new Workbench(pool), { folder, share, cache })
  try {
    await fillTables(TABLES, lab, { only, folder, page: write ? PAGE : undefined })
  } finally {
    await pool.close()
  }
}

await new Command('npm run replicate --')
  .argument('[folder]', 'the data files, for the papers’ applications')
  .addOption(new Option('--only <table...>', 'run only these tables').choices(TABLES.map(({ name }) => name)))
  .option('--share <share>', 'of the replications, such as 0.1 for a quick look', aShare, 1)
  .option(
    '--cache <folder>',
    'keep results there, so that a stopped run can go on; empty it when the code changes',
  )
  .addOption(new Option('--write', 'put the tables into docs/evidence.md').conflicts('share'))
  .action(replicate)
  .parseAsync()
  .catch(reportFailure)
