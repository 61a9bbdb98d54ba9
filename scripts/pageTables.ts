// What the scripts share that fill a page of the docs with measured tables.
import { readFileSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { explainFailure, InputError, toFailure } from '@core/errors'
import { listOf } from '@core/text'
import { DataFolder, type DataFile } from './dataFolder'

/** `remarks` are printed beside the row, and stay out of the page. */
export type Row = string[] | { cells: string[]; remarks: string[] }

/** `Means` is what its rows are measured with. */
export interface PageTable<Means> {
  name: string
  needs?: DataFile[]
  columns: string[]
  rows(means: Means): AsyncIterable<Row> | Iterable<Row>
}

const markdownRow = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`

/** A page marks the place of each table with its name, in a comment on the line before. */
export function withTable(page: string, name: string, lines: readonly string[]): string {
  const place = new RegExp(`<!-- ${name} -->\\n+(\\|.*\\n)*`)
  if (!place.test(page)) throw new Error(`The page has no place for the table ${name}`)
  return page.replace(place, () => `<!-- ${name} -->\n\n${lines.join('\n')}\n\n`)
}

export function openFolder(path: string): DataFolder {
  try {
    // npm runs a script from the project's root, wherever the user stood.
    return new DataFolder(resolve(process.env.INIT_CWD ?? '', path))
  } catch {
    throw new InputError(`The folder ${path} cannot be read. Check its name.`)
  }
}

async function print<Means>(table: PageTable<Means>, means: Means): Promise<string[]> {
  const lines = [table.columns, table.columns.map(() => '---')].map(markdownRow)
  console.log([`\n## ${table.name}\n`, ...lines].join('\n'))
  for await (const row of table.rows(means)) {
    const { cells, remarks } = Array.isArray(row) ? { cells: row, remarks: [] } : row
    lines.push(markdownRow(cells))
    console.log(`${markdownRow(cells)}  ${remarks.join('; ')}`.trimEnd())
  }
  return lines
}

/** Prints each row as it is measured, and puts each finished table into the `page`, if one is given. */
export async function fillTables<Means>(
  tables: readonly PageTable<Means>[],
  means: Means,
  { only, folder, page }: { only?: string[]; folder?: DataFolder; page?: string },
): Promise<void> {
  for (const table of tables.filter(({ name }) => only?.includes(name) ?? true)) {
    const lacking = (table.needs ?? []).filter(({ pattern }) => !folder?.find(pattern))
    if (lacking.length > 0) {
      console.error(
        `\nSkipped ${table.name}. Give a folder that holds ${listOf(lacking.map(({ name }) => name))}.`,
      )
      continue
    }
    const lines = await print(table, means)
    if (!page) continue
    const filled = withTable(readFileSync(page, 'utf8'), table.name, lines)
    writeFileSync(page, await format(filled, { ...(await resolveConfig(page)), filepath: page }))
  }
}

export function reportFailure(error: unknown): void {
  console.error(explainFailure(toFailure(error)))
  process.exitCode = error instanceof InputError ? 2 : 1
}
