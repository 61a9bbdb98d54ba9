import { UNIT_WORDS, UNITS } from '@core/import/model/table'
import { choicesOf } from '../controls/choices'

export const UNIT_CHOICES = choicesOf(UNITS, (unit) => UNIT_WORDS[unit])
