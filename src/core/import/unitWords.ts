// What a heading says of its column. It may support the numbers or raise a question, and never overrules them.

const COUNT_WORD = /(\b|_)(volume|vol|shares|shrout|count|number|year|month|obs|id)\b/i
/** The count is what the heading is about, unlike in "10 Year Bond Index" or "Class A Shares". */
const COUNT_HEADING =
  /^(\w+[ _])?(volume|shrout|count|obs|id)\b|^(vol\.?|shares( out\w*| traded)?|year|month|number)$|^number of\b/i
const PRICE_WORD = /\b(price|close|open|high|low|nav|last|px_last|prc)\b/i
const RETURN_WORD = /(\b|_)(returns?|retx?)(\b|_)|ret$/i
/** Not as in "Top 10%". */
const PERCENT_WORD = /(?<!\d ?)%|\b(per ?cent|pct)\b/i

export const mentionsCount = (heading: string): boolean => COUNT_WORD.test(heading)
export const namesCount = (heading: string): boolean => COUNT_HEADING.test(heading)
export const mentionsPrice = (heading: string): boolean => PRICE_WORD.test(heading)
export const mentionsPercent = (words: string): boolean => PERCENT_WORD.test(words)

export function quantityNamed(heading: string): 'return' | 'price' | 'count' | undefined {
  if (RETURN_WORD.test(heading)) return 'return'
  return mentionsPrice(heading) ? 'price' : mentionsCount(heading) ? 'count' : undefined
}

/** CRSP's prices, in which a minus marks the average of bid and ask on a day without a trade. */
export const namesCrspPrice = (heading: string): boolean => /^(alt|dly|mth)?prc$/i.test(heading)

export const mentionsLogReturn = (words: string): boolean =>
  /(\b|_)(log(arithmic)?|ln)[ _.(-]?(ret|chg|change|diff)|ret(urns?)?[ _(]+(log|ln)\b|continuously compounded/i.test(
    words,
  )

export const mentionsBasisPoints = (words: string): boolean => /(\b|_)(bps|basis[ _]points?)\b/i.test(words)

/** It is a company too. */
export const mentionsBp = (words: string): boolean => /(\b|_)bp\b/i.test(words)

export const mentionsExcess = (words: string): boolean =>
  /(\b|_)excess(\b|_)|[-_ ]minus[-_ ]rf\b|\w ?- ?rf\b/i.test(words)

export const namesDividends = (heading: string): boolean =>
  /^(cash |ex-)?(div|divamt|dividends?|distributions?)( amount| per share| \w)?\.?$|[ _]dividends?$/i.test(
    heading,
  )

/** Such a column has numbers only on the days of its events. */
export const namesEvents = (heading: string): boolean =>
  namesDividends(heading) || /^(stock )?splits?$|^capital gains$/i.test(heading)

/** Adjusted for splits and dividends. */
export const mentionsAdjustment = (words: string): boolean =>
  /(\b|_)adj|total[ _]return|tot_return|\(RI\)|\bTRI?\b/i.test(words)

const PER_YEAR =
  /\bp\.\s?a\b|% ?pa\b|\bper (annum|year)\b|\ba year\b|\bannuali[sz]ed\b|\bannual (rate|yield)|\b(ytm|apy|aer)\b/i
const YIELD = /(?<!high[ _-]?)(\b|_)(yields?|yld)(\b|_)/i
/** FRED's and Bloomberg's codes for bills, government bonds and overnight money. */
const RATE_CODE =
  /\b(D?GS\d+(MO?)?|[DW]?TB\d+(MS|YR|WK)?|FEDFUNDS|DFF|EFFR|IR(3T|LT|ST)\w{6,}|USGG\d+\w+|GDBR\d+|(US|EUR?)00\d+M)\b/
const MONEY_MARKET =
  /(\b|_)t?-?bills?(\b|\d|_)|libor|euribor|\b(sofr|sonia|eonia|estr|saron|fed(eral)? funds)\b/i
const ANY_RATE =
  /(?<!(exchange|fx|spot) )(\b|_)(rates?|interest|r_?f|risk.?free|cash|treasury|gilts?|bunds?)\b|\d ?-?(y|yr|years?|m|mo|months?)\b/i
const INVESTMENT = /\b(fund|etf|equity|index|nav|price|trust|portfolio|class|acc|shares)\b/i

export const mentionsInvestment = (words: string): boolean => INVESTMENT.test(words)

/**
 * `yearly` says that a rate is for a year. `moneyMarket` names one that is usually quoted so, but may have been
 * turned into returns. `possible` only hints at a rate.
 */
export function rateMentioned(words: string): 'yearly' | 'moneyMarket' | 'possible' | undefined {
  if (PER_YEAR.test(words) || RATE_CODE.test(words)) return 'yearly'
  if (RETURN_WORD.test(words)) return undefined
  if (INVESTMENT.test(words))
    return /yield to|\byield\W*$/i.test(words) && YIELD.test(words) ? 'possible' : undefined
  if (YIELD.test(words)) return 'yearly'
  return MONEY_MARKET.test(words) ? 'moneyMarket' : ANY_RATE.test(words) ? 'possible' : undefined
}
