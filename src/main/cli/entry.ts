#!/usr/bin/env node
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander'
import { readSchema } from '@core/data/entry'
import { explainFailure, toFailure } from '@core/errors'
import { limitsOf } from '@core/options/description'
import { optionsIn, type KeyedOption } from '@core/options/keys'
import { PRODUCT } from '@core/product'
import { layoutFrom } from '../layout'
import { Pool } from '../pool/pool'
import { MOST_THREADS } from '../pool/size'
import type { Workbench } from '../service/workbench'
import type { InspectFlags } from './inspect'
import type { RunFlags } from './run'

const EXIT = { fault: 1, badInput: 2 }
const layout = layoutFrom(__dirname)

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text)
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`)
  }
}

/** The pool starts first, so that its threads load their code while the main thread loads the workbench. */
async function withWorkbench(
  threads: number | undefined,
  work: (workbench: Workbench) => Promise<void>,
): Promise<void> {
  const pool = new Pool(layout.worker, threads)
  try {
    const { Workbench } = await import('../service/workbench')
    await work(new Workbench(pool))
  } finally {
    await pool.close()
  }
}

const program = new Command('dominance')
  .description('Stochastic dominance tests')
  .version(PRODUCT.version)
  .exitOverride()

program
  .command('run')
  .description('run a study and print its verdicts')
  .argument('<study>', 'a study (.json), a project (.dominance) or a workbook with an Analyses sheet')
  .option('--json', 'print only the results, as JSON')
  .option(
    '--out <file>',
    'write a report (.pdf, .docx, .xlsx, .html), the results (.json) or a project (.dominance); may be repeated',
    (file, earlier?: string[]) => [...(earlier ?? []), file],
  )
  .option('--brief', 'write reports as a briefing, without the appendix')
  .option('--recompute', 'compute again the results that a project holds')
  .option(
    '--threads <count>',
    'size of the pool (default: all cores, as memory allows)',
    wholeNumber(1, MOST_THREADS),
  )
  .action((study: string, flags: RunFlags & { threads?: number }) =>
    withWorkbench(flags.threads, async (workbench) =>
      (await import('./run')).runStudy(workbench, study, flags),
    ),
  )

/** `headerRow` becomes `--header-row`. */
function flagFor({ key, help, choices, schema }: KeyedOption): Option {
  const flag = new Option(`--${key.replace(/[A-Z]/g, '-$&').toLowerCase()} <value>`, help)
  const limits = limitsOf(schema)
  if (choices) return flag.choices(choices.map(({ value }) => String(value)))
  return limits ? flag.argParser(wholeNumber(limits.least ?? 0, 100_000_000)) : flag
}

const inspect = program
  .command('inspect')
  .description('show how a data file is read')
  .argument('<file>', 'a workbook, a text file or a zip archive')
  .option('--json', 'print JSON')
  .action((file: string, flags: InspectFlags) =>
    withWorkbench(1, async (workbench) => (await import('./inspect')).inspectFile(workbench, file, flags)),
  )
for (const option of optionsIn(readSchema)) inspect.addOption(flagFor(option))

program
  .command('template')
  .description('write a workbook with an Analyses sheet of worked rows, and help')
  .argument('<file>', 'a new .xlsx file')
  .action((file: string) =>
    withWorkbench(1, async (workbench) =>
      (await import('./template')).writeTemplate(workbench, file, layout),
    ),
  )

program
  .command('serve')
  .description('serve the app to a browser on this machine')
  .option(
    '--profile <folder>',
    'where to keep autosaves and recent projects (default: ~/.dominance-workbench)',
  )
  .action(({ profile }: { profile?: string }) =>
    withWorkbench(undefined, async (workbench) =>
      (await import('./serve')).serve(workbench, layout, profile),
    ),
  )

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? 0 : EXIT.fault),
)

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.badInput
    return
  }
  const failure = toFailure(error)
  console.error(explainFailure(failure))
  process.exitCode = failure.kind === 'input' ? EXIT.badInput : EXIT.fault
})
