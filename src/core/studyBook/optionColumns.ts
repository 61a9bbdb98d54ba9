// Makes the columns of a sheet of settings from the declared options.
import { sentencesForCells, isListOfNumbers, isSwitch, limitsOf, offeredFor } from '../options/description'
import type { KeyedOption } from '../options/keys'
import { quote } from '../text'
import { dateIn, fractionIn, numberIn, numbersIn, textIn, YES_OR_NO, type Words } from './cells'
import { choosing, type SettingColumn } from './settingRows'

/** Says how a cell is read and which choices it offers. Its `help` is put after the option's own help. */
export type CellForm<Context> = Pick<SettingColumn<Context>, 'read'> &
  Partial<Pick<SettingColumn, 'help' | 'choices'>>

/** Options of several analyses that have the same heading share one column, which offers all their choices. */
function choicesOf(sharing: readonly KeyedOption[]): Words<unknown> {
  const choices = sharing.flatMap((option) => option.choices ?? [])
  return [...new Set(choices.map(({ value }) => value))].map((value) => [
    value,
    ...choices
      .filter((choice) => choice.value === value)
      .flatMap((choice) => [offeredFor(choice), choice.label, ...(choice.inCell ?? [])]),
  ])
}

function plainForm(sharing: readonly KeyedOption[]): CellForm<unknown> {
  const [{ schema, holds, choices }] = sharing
  if (choices) return choosing(choicesOf(sharing))
  if (isSwitch(schema)) return choosing(YES_OR_NO)
  if (isListOfNumbers(schema)) return { read: numbersIn, help: 'Put semicolons between numbers.' }
  if (holds === 'date') return { read: dateIn }
  if (holds === 'fraction') return { read: fractionIn }
  return { read: limitsOf(schema) ? numberIn : textIn }
}

/** `question` names the analysis that has the option, since a shared column may mean something else in each. */
type ColumnOption = KeyedOption & { question?: string }

function meaningOf([first, ...others]: readonly ColumnOption[]): string {
  const said = new Set(sentencesForCells(first))
  const differences = others.flatMap((option) => {
    const fresh = sentencesForCells(option).filter((sentence) => !said.has(sentence) && said.add(sentence))
    return fresh.length > 0 ? `For ${quote(option.question ?? '')}: ${fresh.join(' ')}` : []
  })
  return [...sentencesForCells(first), ...differences].join(' ')
}

/** `ownFormOf` says how to read the cell of an option whose type alone does not settle that. */
export function columnsFor<Context>(
  options: readonly ColumnOption[],
  ownFormOf: (option: KeyedOption) => CellForm<Context> | undefined,
): SettingColumn<Context>[] {
  const withColumn = options.filter(({ headings }) => headings.length > 0)
  return [...new Set(withColumn.map(({ headings }) => headings[0]))].map((heading) => {
    const sharing = withColumn.filter(({ headings }) => headings[0] === heading)
    const [first] = [...sharing].sort((one, other) => one.key.length - other.key.length)
    const form = ownFormOf(first) ?? plainForm(sharing)
    const help = [meaningOf(sharing), form.help].filter(Boolean).join(' ')
    return { ...form, heading, key: first.key, aliases: first.headings.slice(1), help }
  })
}
