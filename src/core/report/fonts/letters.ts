// Tells, without opening a font, which text needs more than the bundled font set from left to right.

/** Both bundled faces have all of these: Latin, Greek, Cyrillic, and common punctuation and signs. */
const ORDINARY = '\\t\\n\\r -~\\u00a0-˩Ḁ-ỻΆΈ-ΊΌΎ-ΡΣ-ҁҊ-ԥ\\u2000-\\u200a‐-‧\\u202f-›⁴-₎₠-₵₸-₺₽№™←-⋿⌈-⌋■-◿'
const UNUSUAL_LETTER = new RegExp(`[^${ORDINARY}]`, 'u')

/** A word, here, is a stretch of unusual letters. It is set in one font if possible, so that its letters join and match. */
export const UNUSUAL_WORDS = new RegExp(`[^${ORDINARY}]+`, 'gu')

export const RIGHT_TO_LEFT_LETTER =
  /(?=\p{L})[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u

const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u

export const isUnusual = (text: string): boolean => UNUSUAL_LETTER.test(text)

export const hasRightToLeft = (text: string): boolean => RIGHT_TO_LEFT_LETTER.test(text)

/** macOS takes apart the letters in a file's name, and many fonts have only the whole ones. */
export const composed = (text: string): string => text.normalize('NFC')

/** The letters for which a font must have a shape. */
export const lettersOf = (text: string): string[] => [...text].filter((letter) => !INVISIBLE.test(letter))

/** The distinct strings, anywhere in some plain data, that have unusual letters. */
export function unusualTextsIn(data: unknown): string[] {
  const texts = new Set<string>()
  const visit = (value: unknown): void => {
    if (typeof value === 'string') {
      if (isUnusual(value)) texts.add(composed(value))
    } else if (typeof value === 'object' && value !== null && !ArrayBuffer.isView(value))
      (Array.isArray(value) ? value : Object.values(value)).forEach(visit)
  }
  visit(data)
  return [...texts]
}

export const unusualWordsIn = (data: unknown): string[] => [
  ...new Set(unusualTextsIn(data).flatMap((text) => text.match(UNUSUAL_WORDS) ?? [])),
]
