// Tells an analysis which file or mix it has lost. Otherwise a removed series would be taken for a mistyped one.
import type { DataEntry } from '../data/entry'
import type { Mix, Removed } from '../data/options'
import { InputError } from '../errors'
import { namesOf, quote } from '../text'
import { mixesBehind, namesUsedBy, partsOf } from './built'
import type { AnalysisOptions } from './registry'

interface Remaining {
  data: readonly DataEntry[]
  mixes: readonly Mix[]
  removed: readonly Removed[]
}

/** Returns what has become of the series of one file, or of one mix, and how to get it back. */
function fateOf(lost: readonly Removed[], data: readonly DataEntry[]): [fate: string, remedy: string] {
  const [{ name, file }] = lost
  if (file === undefined) return [`the mix ${quote(name)}, which was removed`, 'Make that mix again']
  const names = namesOf(lost, 3)
  return data.some((entry) => entry.file === file)
    ? [`${names}, no longer imported from ${file}`, `Import ${lost.length > 1 ? 'them' : 'it'} again`]
    : [`${names} from the file ${file}, which was removed`, 'Add the file again']
}

export function checkNothingRemoved(options: AnalysisOptions, { data, mixes, removed }: Remaining): void {
  const used = namesUsedBy(options)
  const users = [
    {
      subject: options.kind === 'portfolio' ? 'The portfolio uses' : 'The analysis uses',
      names: used,
      otherwise: 'choose another series',
    },
    ...mixesBehind(used, mixes).map((mix) => ({
      subject: `The mix ${quote(mix.name)} holds`,
      names: partsOf(mix),
      otherwise: `change ${quote(mix.name)}`,
    })),
  ]
  for (const { subject, names, otherwise } of users) {
    const lost = removed.filter(({ name }) => names.includes(name))
    if (lost.length === 0) continue
    const [fate, remedy] = fateOf(
      lost.filter(({ file }) => file === lost[0].file),
      data,
    )
    throw new InputError(
      `${subject} ${fate}. ${remedy}, or ${otherwise}. Undo also takes back a recent removal.`,
    )
  }
}
