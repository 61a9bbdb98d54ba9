// Measures the error rates and repeats the papers' tables. docs/evidence.md holds and explains what it prints.
import { readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { Command, InvalidArgumentError, Option } from 'commander'
import { format, resolveConfig } from 'prettier'
import { explainFailure, InputError, toFailure } from '@core/errors'
import { listOf } from '@core/text'
import { layoutFrom } from '@main/layout'
import { Pool } from '@main/pool/pool'
import { Workbench } from '@main/service/workbench'
import { ROOT } from '../setup.js'
import { DataFolder } from '../dataFolder'
import { Lab, type Table } from './lab'
import { markdownHead, markdownRow, withTable } from './markdown'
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

function openFolder(path: string): DataFolder {
  try {
    // npm runs a script from the project's root, wherever the user stood.
    return new DataFolder(resolve(process.env.INIT_CWD ?? '', path))
  } catch {
    throw new InputError(`The folder ${path} cannot be read. Check its name.`)
  }
}

async function print(table: Table, lab: Lab): Promise<string[]> {
  const lines = markdownHead(table.columns)
  console.log([`\n## ${table.name}\n`, ...lines].join('\n'))
  for await (const row of table.rows(lab)) {
    lines.push(markdownRow(row))
    console.log(lines.at(-1))
  }
  return lines
}

async function replicate(path: string | undefined, { only, share, cache, write }: Flags): Promise<void> {
  const folder = path === undefined ? undefined : openFolder(path)
  const pool = new Pool(layoutFrom(join(ROOT, 'out/main')).worker)
  const lab = new Lab(new Workbench(pool), { folder, share, cache })
  try {
    for (const table of TABLES.filter(({ name }) => only?.includes(name) ?? true)) {
      const lacking = (table.needs ?? []).filter(({ pattern }) => !folder?.find(pattern))
      if (lacking.length > 0) {
        console.error(
          `\nSkipped ${table.name}. Give a folder that holds ${listOf(lacking.map(({ name }) => name))}.`,
        )
        continue
      }
      const lines = await print(table, lab)
      if (!write) continue
      const page = withTable(readFileSync(PAGE, 'utf8'), table.name, lines)
      writeFileSync(PAGE, await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE }))
    }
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
  .catch((error: unknown) => {
    console.error(explainFailure(toFailure(error)))
    process.exitCode = error instanceof InputError ? 2 : 1
  })
