import { dataEntrySchema } from '@core/data/entry'
import { optionsIn } from '@core/options/keys'
import { namesToKeep, rewordFor } from '@core/options/naming'
import type { DataSource } from '../stores/data'

const OPTIONS = optionsIn(dataEntrySchema)

/** A message about a file, naming each setting by its label in the import preview. */
export const inAppWords = (message: string, { entry, preview }: DataSource): string =>
  rewordFor('app', OPTIONS, namesToKeep([entry.file, preview.titles]))(message)
