// Patterns for what a heading says about its column. The unit inference weighs them against the numbers.

const COUNT_WORD = /(\b|_)(volume|vol|shares|shrout|count|number|year|month|obs|id)\b/i
/** Headings that name a count, unlike "10 Year Bond Index" or "Class A Shares", which only contain such a word. */
const COUNT_HEADING =
  /^(\w+[ _])?(volume|shrout|count|obs|id)\b|^(vol\.?|shares( out\w*| traded)?|year|month|number)$|^number of\b|^(出来高|売買高|成交量|거래량)/i
const PRICE_WORD =
  /\b(price|close|open|high|low|nav|last|px_last|prc|(exchange|fx) rate)\b|净值|基準価額|[終始高安]値|[收开]盘|종가|기준가/i
const RETURN_WORD = /(\b|_)(returns?|retx?)(\b|_)|ret$/i
/** A percent sign after a number, as in "Top 10%", is not a unit. */
const PERCENT_WORD = /(?<!\d ?)%|\b(per ?cent|pct)\b/i

/** A fund's size moves like its price, but inflows change it too, so it gives no returns. */
export const namesSize = (heading: string): boolean =>
  /^((total )?net assets|aum|fund size|market (cap\w*|value))\b[^a-z]*(\(.*\))?$|^(純資産|순자산|成交额)/i.test(
    heading,
  )

/** Drops a long line, which is a preamble whose words may have nothing to do with the columns. */
export const unlessPreamble = (line: string): string => (line.length <= 80 ? line : '')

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

/** Separate from `mentionsBasisPoints`, because BP is also a company. */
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
  /\bp\.\s?a\b|% ?pa\b|\bper (annum|year)\b|\ba year\b|\bannuali[sz]ed\b|\bannual (rate|yield)|\b(ytm|apy|aer)\b|yield to\b/i
const PER_PERIOD =
  /\/ ?(12|52|252|365)\b|\b(monthly|daily|weekly|quarterly)\b|\bper (month|day|week|quarter)\b/i
const YIELD = /(?<!hi(gh)?[ _-]?)(\b|_)(yields?|yld)(\b|_)|利回り/i
/** The codes for bills, bonds and overnight money of FRED, Bloomberg, Refinitiv, Yahoo and the Bank of England. */
const RATE_CODE =
  /\b(D?GS\d+(MO?)?|[DW]?TB\d+(MS|YR|WK)?|FEDFUNDS|DFF|EFFR|IR(3T|LT|ST)\w{6,}|BAML\w+EY|USGG\d+\w+|GDBR\d+|(US|EUR?)00\d+M|[A-Z]{2}\d+[YM]T=RR|IU[DM][A-Z]{4})\b|\^(IRX|FVX|TNX|TYX)\b/
const BILL = /(\b|_)t?-?bills?(\b|\d|_)/i
const QUOTED_RATE =
  /libor|euribor|\b(sofr|sonia|eonia|estr|saron|fed(eral)? funds|(policy|bank|base|call|interest|repo|deposit) rate)\b|金利|利率|금리/i
const TERM = /\d ?-?((y|yr|years?|m|mo|months?)\b|[年년])/i
const BOND = /\b(treasury|gilts?|bunds?|bonds?|gov\w*|[DW]?(AAA|BAA))\b|国債|国债|국고채/i
const ANY_RATE = /(?<!(exchange|fx|spot) )(\b|_)rates?\b/i
const RISK_FREE = /(\b|_)(r_?f|risk.?free|cash)\b/i
const INVESTMENT =
  /\b(fund|etf|equity|index|nav|price|trust|portfolio|class|acc|shares|income|ltd|plc|inc)\b/i

export const mentionsInvestment = (words: string): boolean => INVESTMENT.test(words)

/**
 * How strongly the words suggest a yearly rate. `yearly`: they say so. `moneyMarket`: they name a rate that
 * is usually quoted yearly, but may have been converted to returns. `doubtful`: they could also be a fund's
 * name. `possible`: they only hint at a rate.
 */
export function rateMentioned(words: string): 'yearly' | 'moneyMarket' | 'doubtful' | 'possible' | undefined {
  const has = (...patterns: RegExp[]): boolean => patterns.some((pattern) => pattern.test(words))
  if (has(RATE_CODE)) return has(PER_PERIOD) ? 'moneyMarket' : 'yearly'
  if (has(PER_YEAR)) return has(INVESTMENT) ? 'doubtful' : 'yearly'
  if (has(RETURN_WORD)) return undefined
  if (has(INVESTMENT)) return has(YIELD) && /yield\W*$/i.test(words) ? 'doubtful' : undefined
  if (has(YIELD)) {
    const isOfRate =
      has(BILL, QUOTED_RATE, TERM, BOND, RISK_FREE, PERCENT_WORD) || !words.trim().includes(' ')
    return !isOfRate ? 'doubtful' : has(PER_PERIOD) ? 'moneyMarket' : 'yearly'
  }
  return has(BILL, QUOTED_RATE)
    ? 'moneyMarket'
    : has(TERM, BOND, ANY_RATE, RISK_FREE)
      ? 'possible'
      : undefined
}

/** Whether the words name a rate quoted per year. "Risk-free rate" or "T-bill" alone usually heads returns. */
export function namesQuotedRate(words: string): boolean {
  if (rateMentioned(words) === undefined || RETURN_WORD.test(words)) return false
  return (
    [QUOTED_RATE, YIELD, TERM].some((pattern) => pattern.test(words)) ||
    (ANY_RATE.test(words) && !RISK_FREE.test(words))
  )
}
