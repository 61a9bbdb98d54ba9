// A workbook's rows name its series by their headings, even after the user has renamed them in the app.
import { withAllRenamed, withPartsRenamed } from '@core/analyses/built'
import type { DataEntry } from '@core/data/entry'
import type { Work } from '@main/service/work'

/** Returns a function that puts a workbook's study into the names that its sheets have in the app. */
export function underOwnNames(
  inBook: readonly DataEntry[],
  inApp: readonly DataEntry[],
): (work: Work) => Work {
  const ownNames = new Map(
    inBook.flatMap(({ sheet, table, columns = {} }) => {
      const same = inApp.find((entry) => entry.sheet === sheet && entry.table === table)
      const own = new Map(Object.entries(same?.columns ?? {}))
      return Object.entries(columns).map(([heading, name]) => [name, own.get(heading) ?? name] as const)
    }),
  )
  const rename = (name: string): string => ownNames.get(name) ?? name
  const renamedIn = (columns: Record<string, string>): Record<string, string> =>
    Object.fromEntries(Object.entries(columns).map(([heading, name]) => [heading, rename(name)]))
  return (work) => ({
    ...work,
    data: work.data.map((entry) => ({ ...entry, columns: entry.columns && renamedIn(entry.columns) })),
    mixes: work.mixes?.map((mix) => withPartsRenamed(mix, rename)),
    analyses: work.analyses.map((analysis) => withAllRenamed(analysis, rename)),
  })
}
