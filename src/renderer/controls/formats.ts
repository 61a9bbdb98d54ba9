import { formatCount } from '@core/text'

/** How a typed value is read and shown. */
export interface TextFormat<Value> {
  /** Null if the text is not a value. */
  parse(text: string): Value | null
  show(value: Value): string
  /** What to type instead. */
  hint: string
}

export const wholeNumber = (least: number, most: number): TextFormat<number> => ({
  parse(text) {
    const value = /^(\d+|\d{1,3}([, ]\d{3})+)$/.test(text) ? Number(text.replace(/\D/g, '')) : NaN
    return value >= least && value <= most ? value : null
  },
  show: String,
  hint: `Type a whole number from ${least} to ${formatCount(most)}.`,
})

export const wholeNumbers: TextFormat<number[]> = {
  parse(text) {
    const values = text
      .split(/[,; ]+/)
      .filter(Boolean)
      .map(Number)
    return values.length > 0 && values.every((value) => Number.isInteger(value) && value >= 2) ? values : null
  },
  show: (values) => values.join(', '),
  hint: 'Type whole numbers from 2 up, such as 60, 90, 120.',
}

/** A fraction, typed as a percentage. */
export const percentage: TextFormat<number> = {
  parse: (text) => (/^-?\d*[.,]?\d+ ?%?$/.test(text) ? parseFloat(text.replace(',', '.')) / 100 : null),
  show: (value) => String(Number((value * 100).toPrecision(10))),
  hint: 'Type a percentage, such as 40.',
}

export const date: TextFormat<string | number> = {
  parse: (text) => (/^\d{4}(-(0?[1-9]|1[0-2])(-\d\d?)?)?$/.test(text) ? text : null),
  show: String,
  hint: 'Type a date like 1990, 1990-07 or 1990-07-31.',
}

export const anyText: TextFormat<string> = { parse: (text) => text, show: String, hint: '' }
