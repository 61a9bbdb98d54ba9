import { CFB } from 'xlsx'
import { expect, test } from 'vitest'
import { openArchive } from '@core/import/files/archive'
import { checkWorkbookParts } from '@core/import/files/workbookParts'
import { SizeLimiter } from '@core/import/model/limits'
import { read, tableOf } from '../../../support/data'
import { numbersOf, workbookOf, zipOf } from '../../../support/files'

const ROWS = [
  ['Date', 'A'],
  [200_001, 1.5],
  [200_002, -2.5],
]
const TEXT = ROWS.join('\n')

/** Rewrites the unpacked size in the archive's directory. */
function declaring(zip, size) {
  const bytes = Buffer.from(zip)
  bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24)
  return bytes
}

test('reads the one file of an archive as if it were unpacked', async () => {
  const table = await tableOf(await zipOf({ 'data.CSV': TEXT, '__MACOSX/._data.CSV': '\0\0' }))
  expect([table.title, numbersOf(table)]).toEqual(['Untitled monthly table', { A: [1.5, -2.5] }])
})

test('names the tables of several files, and passes over one that holds no data', async () => {
  const zip = await zipOf({ 'about.pdf': '%PDF\0', 'one.txt': TEXT, 'two.xlsx': workbookOf({ Funds: ROWS }) })
  expect((await read(zip)).tables.map(({ title }) => title)).toEqual(['one.txt', 'two.xlsx: Funds'])
  expect((await read(zip, { sheet: 'one.txt' })).tables).toHaveLength(1)
})

function encryptedWorkbook() {
  const container = CFB.utils.cfb_new()
  CFB.utils.cfb_add(container, '/EncryptionInfo', new Uint8Array(64))
  CFB.utils.cfb_add(container, '/EncryptedPackage', new Uint8Array(64))
  return new Uint8Array(CFB.write(container, { type: 'buffer' }))
}

const OPEN_DOCUMENT = {
  mimetype: 'application/vnd.oasis.opendocument.spreadsheet',
  'META-INF/manifest.xml': '<manifest:manifest/>',
}

test.each([
  [
    'a password on an archive',
    () => zipOf({ 'a.csv': TEXT }, { password: 'secret' }),
    /protected by a password/,
  ],
  ['a password on a workbook', encryptedWorkbook, /protected by a password/],
  [
    'a password on an .ods file',
    () =>
      zipOf({ ...OPEN_DOCUMENT, 'content.xml': 'x', 'META-INF/manifest.xml': '<manifest:encryption-data/>' }),
    /protected by a password/,
  ],
  ['half an archive', async () => (await zipOf({ 'a.csv': TEXT })).slice(0, 90), /damaged or incomplete/],
  [
    'one changed digit in a workbook',
    () =>
      Buffer.from(Buffer.from(workbookOf(ROWS)).toString('latin1').replace('<v>1.5<', '<v>7.5<'), 'latin1'),
    /damaged/,
  ],
  ['half an .xls file', () => workbookOf(ROWS, { bookType: 'xls' }).slice(0, 700), /damaged/],
  [
    'a text document',
    () => zipOf({ '[Content_Types].xml': '<Types/>', 'word/document.xml': '' }),
    /another kind of document/,
  ],
  [
    'an archive in an archive',
    async () => zipOf({ 'inner.zip': await zipOf({ 'a.csv': TEXT }) }),
    /Unpack the outer/,
  ],
  [
    'a damaged file beside a sound one',
    () => zipOf({ 'a.csv': `${TEXT}\n"`, 'b.csv': TEXT }),
    /a\.csv, which cannot be read/,
  ],
  ['more than 100 MB', () => new Uint8Array(100 * 2 ** 20 + 1), /larger than 100 MB/],
  [
    'more than 500 MB unpacked',
    async () => declaring(await zipOf({ 'a.csv': TEXT }), 501 * 2 ** 20),
    /unpacks to more than 500 MB/,
  ],
  [
    'a size that its directory understates',
    async () => declaring(await zipOf({ 'a.csv': TEXT.repeat(1000) }), 10),
    /damaged/,
  ],
  ['more than 20 million cells of text', () => '1,'.repeat(20_000_001), /more than 20 million cells/],
  [
    'a cell repeated a billion times',
    () =>
      zipOf({
        ...OPEN_DOCUMENT,
        'content.xml':
          '<table:table-row table:number-rows-repeated="1000000"><table:table-cell table:number-columns-repeated="1000" office:value="1"></table:table-cell></table:table-row>',
      }),
    /more than 20 million cells/,
  ],
])('refuses %s, and says so', async (_, make, message) => {
  await expect(read(await make())).rejects.toThrow(message)
})

test.each(['xlsx', 'xlsb', 'ods'])(
  'counts the cells of an .%s file before it is parsed',
  async (bookType) => {
    const checkWithRoom = async (cells) => {
      const limiter = new SizeLimiter()
      limiter.addCells(20_000_000 - cells)
      await checkWorkbookParts(await openArchive(workbookOf(ROWS, { bookType }), limiter), limiter)
    }
    await expect(checkWithRoom(6)).resolves.toBeUndefined()
    await expect(checkWithRoom(5)).rejects.toThrow(/20 million cells/)
  },
)
