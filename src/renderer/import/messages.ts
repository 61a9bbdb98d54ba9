import { dataEntrySchema } from '@core/data/entry'
import { optionsIn } from '@core/options/keys'
import { namesToKeep, OptionNamer } from '@core/options/naming'
import type { DataSource } from '../stores/data'

const NAMER = new OptionNamer('app', optionsIn(dataEntrySchema))

/** Rewords a message about a file, so that it names each setting by its label in the import preview. */
export const inAppWords = (message: string, { entry, preview }: DataSource): string =>
  NAMER.reword(message, namesToKeep([entry.file, preview.titles]))
