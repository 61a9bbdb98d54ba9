// The fonts of two small Debian packages stand for a system's own.
import { existsSync } from 'node:fs'

export const EAST_ASIAN_FONT = '/usr/share/fonts/truetype/wqy/wqy-microhei.ttc'
export const URDU_FONTS = '/usr/share/fonts/truetype/scheherazade'
export const TEST_FONTS = [EAST_ASIAN_FONT, URDU_FONTS]

/** OUTSIDE_READERS=required turns a missing one into a failure. */
export const hasTestFonts = process.env.OUTSIDE_READERS === 'required' || TEST_FONTS.every(existsSync)

export const NO_TEST_FONTS = 'Skipped: fonts-wqy-microhei or fonts-sil-scheherazade is not installed.'
