import { WEIGHTS, type Weight } from '@core/report/fonts/faces'
import type { Region } from './regions'
import type { InstalledFace } from './survey'

/** The usual sans families of Windows, macOS and Linux, in that order. */
const REGIONAL: Record<Region, string[]> = {
  simplified: [
    ...['Microsoft YaHei', 'DengXian', 'SimHei', 'PingFang SC', 'Hiragino Sans GB', 'Heiti SC'],
    ...[
      'Noto Sans CJK SC',
      'Noto Sans SC',
      'Source Han Sans SC',
      'Source Han Sans CN',
      'WenQuanYi Micro Hei',
    ],
  ],
  traditional: [
    ...['Microsoft JhengHei', 'PingFang TC', 'Heiti TC'],
    ...['Noto Sans CJK TC', 'Noto Sans TC', 'Source Han Sans TC', 'Source Han Sans TW'],
  ],
  japanese: [
    ...['Yu Gothic', 'Meiryo', 'MS PGothic', 'Hiragino Sans', 'Hiragino Kaku Gothic ProN'],
    ...['Noto Sans CJK JP', 'Noto Sans JP', 'Source Han Sans', 'Source Han Sans JP'],
    ...['IPAexGothic', 'IPAPGothic', 'TakaoPGothic', 'VL PGothic'],
  ],
  korean: [
    ...['Malgun Gothic', 'Gulim', 'Apple SD Gothic Neo'],
    ...['Noto Sans CJK KR', 'Noto Sans KR', 'Source Han Sans K', 'Source Han Sans KR', 'NanumGothic'],
  ],
}

/** For the other scripts, and for the Arabic letters that the bundled font lacks. */
const GENERAL = [
  'Segoe UI',
  'Arial',
  'Tahoma',
  'Leelawadee UI',
  'Nirmala UI',
  'Geeza Pro',
  'Noto Sans Arabic',
]

const EAST_ASIAN = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}\p{scx=Bopomofo}\uff00-\uffef]/u
const SANS = /sans|gothic|hei\b/i
const FIXED_WIDTH = /mono|coding/i

/** How far a face is from the plain style of this weight. */
export function distanceFrom(weight: Weight, { weights: [least, most], isPlain }: InstalledFace): number {
  return Math.max(0, least - WEIGHTS[weight], WEIGHTS[weight] - most) + (isPlain ? 0 : 1000)
}

/** The faces that have any of the letters, with the best for regular text first. */
export function inOrderOfPreference(
  faces: readonly InstalledFace[],
  letters: readonly string[],
  region: Region,
): InstalledFace[] {
  const usual = EAST_ASIAN.test(letters.join(''))
    ? [...REGIONAL[region], ...Object.values(REGIONAL).flat()]
    : GENERAL
  const rankOf = (family: string): number =>
    usual.includes(family)
      ? usual.indexOf(family)
      : usual.length + (SANS.test(family) ? 0 : 2) + (FIXED_WIDTH.test(family) ? 1 : 0)
  return faces
    .map((face) => ({ face, count: letters.filter((letter) => face.letters.has(letter)).length }))
    .filter(({ count }) => count > 0)
    .sort(
      (one, other) =>
        other.count - one.count ||
        rankOf(one.face.family) - rankOf(other.face.family) ||
        distanceFrom('regular', one.face) - distanceFrom('regular', other.face),
    )
    .map(({ face }) => face)
}
