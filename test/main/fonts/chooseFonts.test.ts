import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { afterAll, describe, expect, test } from 'vitest'
import { fontsIn } from '@core/report/fonts/faces'
import { fontFolders } from '@main/fonts/folders'
import { inOrderOfPreference } from '@main/fonts/preference'
import { regionFinder } from '@main/fonts/regions'
import { FontTrials } from '@main/fonts/trial'
import { assetsFor } from '@main/service/reportAssets'
import { EAST_ASIAN_FONT, hasTestFonts, NO_TEST_FONTS, TEST_FONTS, URDU_FONTS } from '../../support/fonts'
import { assetsWith } from '../../support/lettering'
import { scratchFolder } from '../../support/scratch'
import { workbenchInThisThread } from '../../support/service'

const scratch = scratchFolder()
afterAll(scratch.remove)

const nameOf = async ({ bytes, index }) => (await fontsIn(bytes))[index].postscriptName

test('looks for no font for a report in Latin, Greek and Cyrillic letters', async () => {
  const { workbench, tasks } = workbenchInThisThread()
  const assets = await assetsFor(
    { title: 'Łódź, București, Việt Nam: μ ≤ √T ▲ Київ' },
    workbench.runner(),
    [],
  )
  expect([assets.lettering, tasks]).toEqual([undefined, []])
})

test('knows where each system keeps its fonts', () => {
  expect(fontFolders('win32', { SystemRoot: 'D:\\Win' }, 'C:\\Users\\Li')).toEqual([
    'D:\\Win\\Fonts',
    'C:\\Users\\Li\\AppData\\Local\\Microsoft\\Windows\\Fonts',
  ])
  expect(fontFolders('darwin', {}, '/Users/li')).toEqual([
    '/System/Library/Fonts',
    '/Library/Fonts',
    '/Users/li/Library/Fonts',
  ])
  expect(fontFolders('linux', { XDG_DATA_DIRS: '/opt/share:relative:/usr/share' }, '/home/li')).toEqual([
    '/usr/share/fonts',
    '/usr/local/share/fonts',
    '/opt/share/fonts',
    '/home/li/.local/share/fonts',
    '/home/li/.fonts',
  ])
})

test('tells a word’s region by its letters, then by the other words, then by the computer’s language', () => {
  const words = ['上证指数', '日経平均', 'トピックス', '코스피']
  expect(words.map(regionFinder(words, 'en-GB'))).toEqual(['simplified', 'japanese', 'japanese', 'korean'])
  expect(regionFinder(['日本', 'トピックス'], 'zh-TW')('日本')).toBe('japanese')
  expect(regionFinder(['日本'], 'zh-TW')('日本')).toBe('traditional')
})

test('prefers a face that has the whole word, then the region’s usual family, then the regular weight', () => {
  const face = (family, weight, letters) => ({
    family,
    weights: [weight, weight],
    isPlain: true,
    letters: new Set(letters),
  })
  const inOrder = [
    face('Yu Gothic', 400, '日本'),
    face('Yu Gothic', 700, '日本'),
    face('Microsoft YaHei', 400, '日本'),
    face('Some Sans', 400, '日本'),
    face('SimSun', 400, '日本'),
    face('Meiryo', 400, '日'),
  ]
  const faces = [...inOrder, face('Arial', 400, '')].reverse()
  expect(inOrderOfPreference(faces, [...'日本'], 'japanese')).toEqual(inOrder)
})

describe.skipIf(!hasTestFonts)(`among installed fonts${hasTestFonts ? '' : `. ${NO_TEST_FONTS}`}`, () => {
  test('finds a family for each word that the bundled font lacks, and names the letters that none has', async () => {
    const { lettering } = await assetsWith(TEST_FONTS, ['上证 코스피', 'תל אביב مؤشر', 'ہے', 'ไท'])
    const found = lettering.families.map(async ({ regular, bold, words }) => [
      await nameOf(regular),
      await nameOf(bold),
      words,
    ])
    expect(await Promise.all(found)).toEqual([
      ['WenQuanYiMicroHei', 'WenQuanYiMicroHei', ['上证', '코스피']],
      ['Scheherazade-Regular', 'Scheherazade-Bold', ['ہے']],
    ])
    expect(lettering.missing).toEqual([...'ไท'])
  })

  test('passes over damaged files, a font that may not be embedded and a folder that holds itself', async () => {
    const whole = readFileSync(`${URDU_FONTS}/Scheherazade-Regular.ttf`)
    const tableAt = (tag) => whole.readUInt32BE(whole.indexOf(tag) + 8)
    const forbidden = Buffer.from(whole)
    forbidden.writeUInt16BE(2, tableAt('OS/2') + 8)
    mkdirSync(scratch.path('fonts'))
    scratch.write('fonts/empty.ttf', '')
    scratch.write('fonts/words.otf', 'This is no font at all.')
    scratch.write('fonts/cut.ttc', readFileSync(EAST_ASIAN_FONT).subarray(0, 300_000))
    scratch.write(
      'fonts/outlines.ttf',
      Buffer.from(whole).fill(0xff, tableAt('loca'), tableAt('loca') + 8000),
    )
    scratch.write('fonts/forbidden.ttf', forbidden)
    symlinkSync(scratch.path('fonts'), scratch.path('fonts/again'))
    const folders = [scratch.path('fonts'), scratch.path('absent')]

    expect((await assetsWith(folders, '上 ہے')).lettering).toMatchObject({
      families: [],
      missing: [...'上ہے'],
    })
    scratch.write('fonts/sound.ttf', whole)
    expect((await assetsWith(folders, '上 ہے')).lettering).toMatchObject({
      families: [{ words: ['ہے'] }],
      missing: ['上'],
    })
  })

  test('gives up on a font whose tables would be read for ever', async () => {
    const bytes = readFileSync(`${URDU_FONTS}/Scheherazade-Regular.ttf`)
    const [start, length] = [8, 12].map((field) => bytes.readUInt32BE(bytes.indexOf('GPOS') + field))
    const path = scratch.write('endless.ttf', bytes.fill(0x10, start, start + length))
    expect(await new FontTrials(300).tried({ path, index: 0 }, 'regular', 'ہے')).toBeUndefined()
  })
})
