import { listOf, namesOf } from '../../text'

/** Returns in different currencies differ by the exchange rate too. */
export function currencyWarnings(series: readonly { name: string; currency?: string }[]): string[] {
  const currencies = [...new Set(series.flatMap(({ currency }) => currency ?? []))]
  if (currencies.length < 2) return []
  const groups = currencies.map(
    (code) =>
      `${code} (${namesOf(
        series.filter(({ currency }) => currency === code),
        2,
      )})`,
  )
  return [
    `The series are in different currencies: ${listOf(groups, 4)}. No investor earned these returns side by side. Convert the prices to one currency, or choose series that share one.`,
  ]
}
