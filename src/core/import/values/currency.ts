import { cellText, type GridCell } from '../model/grid'

/** Leaves out codes that are also common words or tickers, such as TRY and PEN. */
const CODES =
  'USD EUR GBP JPY CHF CAD AUD NZD SEK NOK DKK PLN CZK HUF HKD SGD CNY CNH KRW TWD INR BRL MXN ZAR ILS THB MYR IDR'
const CODE = new RegExp(`(?<![A-Za-z])(${CODES.replaceAll(' ', '|')}|GBp|GBX)(?![A-Za-z])`, 'g')
/** Datastream writes U$. A bare dollar sign is left out, since many currencies use it. */
const SIGNS: Record<string, string> = {
  '€': 'EUR',
  '£': 'GBP',
  '¥': 'JPY',
  '₹': 'INR',
  US$: 'USD',
  U$: 'USD',
}
/** Codes that count as one currency for returns, such as pence and pounds. */
const SAME_AS: Partial<Record<string, string>> = { GBp: 'GBP', GBX: 'GBP', CNH: 'CNY' }
/** Datastream's letters and Morningstar's words, which count only in a row of currencies. */
const IN_CURRENCY_ROW = new Map(
  Object.entries({
    USD: ['$', 'us dollar'],
    EUR: ['e', 'euro'],
    GBP: ['pound sterling'],
    JPY: ['y', 'japanese yen'],
    CHF: ['sf', 'swiss franc'],
    CAD: ['c$', 'canadian dollar'],
    AUD: ['a$', 'australian dollar'],
    HKD: ['k$', 'hong kong dollar'],
  }).flatMap(([code, names]) => names.map((name) => [name, code] as const)),
)

export const namesCurrency = (cell: GridCell): boolean =>
  /^(base |trading )?(currency|ccy|crncy|curcdd?|währung|devise)$/i.test(cellText(cell))

/** The currency that the words name. Undefined if they name none, or two as an exchange rate does. */
export function currencyIn(words: string): string | undefined {
  const codes = Array.from(words.matchAll(CODE), ([code]) => SAME_AS[code] ?? code)
  const signs = Object.entries(SIGNS).flatMap(([sign, code]) => (words.includes(sign) ? code : []))
  const named = new Set([...codes, ...signs])
  return named.size === 1 ? [...named][0] : undefined
}

/** Reads a cell that is known to name a currency, so short forms and any three capitals are accepted. */
export function currencyCalled(cell: GridCell): string | undefined {
  const text = cellText(cell)
  return (
    IN_CURRENCY_ROW.get(text.toLowerCase()) ??
    currencyIn(text) ??
    (/^[A-Z]{3}$/.test(text) ? text : undefined)
  )
}
