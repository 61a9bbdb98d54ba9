import type { Source } from '../data/source'
import { range } from '../numeric'
import { seriesSheet } from '../report/excel/seriesSheet'
import { Sheet, STYLES } from '../report/excel/sheet'
import { xlsxFile } from '../report/excel/xlsxFile'
import { ANALYSIS_COLUMNS } from './analysisColumns'
import { DATA_COLUMNS, DATA_SETTINGS_SHEET } from './dataSheets'
import { MIX_COLUMNS, MIXES_SHEET } from './mixSheet'
import { ANALYSES_SHEET } from './readBook'
import type { SettingColumn } from './settingRows'

type Row = Partial<Record<string, string | number>>

const RETURNS_SHEET = 'Returns'
const SPARE_ROWS = 40
const FUNDS = 'Value; Growth; Small caps; Defensive; Property'

/** The columns that most studies need, with their widths. The help sheet lists the rest. */
// prettier-ignore
const WIDTHS = {
  Question: 23, Title: 28, Series: 26, Benchmark: 22, Assets: 26, Added: 16, Investors: 27, From: 10, To: 10,
  'Risk-free': 10, 'Distress threshold': 11, Name: 11, 'Most weight': 9, Cost: 8, Level: 8, Draws: 8, Seed: 8, Note: 44,
}

// prettier-ignore
const WORKED_ROWS: Row[] = [
  { Question: 'Which is better', Title: 'Defensive against Growth', Series: 'Defensive; Growth', Investors: 'All who are risk-averse', 'Risk-free': 'RF', Note: 'An empty cell takes its default.' },
  { Question: 'Which is better', Title: 'When both fall', Series: 'Defensive; Growth', 'Distress threshold': 0 },
  { Question: 'Best for every investor', Title: 'The market against all mixes', Benchmark: 'Market', Assets: FUNDS, 'Risk-free': 'RF', 'Most weight': '60%' },
  { Question: 'Best for at least one', Title: 'A mix of my own', Benchmark: 'Blend', Assets: FUNDS, 'Risk-free': 'RF', Note: `Blend is defined on the sheet ${MIXES_SHEET}.` },
  { Question: 'Build a portfolio', Assets: FUNDS, To: '2009', Name: 'Cautious' },
  { Question: 'Which is better', Title: 'The built portfolio, later on', Series: 'Cautious; Market', From: '2010', Level: '5%', Draws: 2000, Seed: 7, Note: 'Built on the years to 2009, and tested on those after.' },
  { Question: 'Describe', Series: RETURNS_SHEET, 'Risk-free': 'RF' },
  { Question: 'Would it have worked', Benchmark: 'Market', Assets: FUNDS, 'Risk-free': 'RF', Name: 'Refitted', Cost: '0.1%', Note: 'Built again each year, on the five years before.' },
  { Question: 'Would adding these help', Assets: 'Growth; Small caps', Added: 'Defensive', 'Risk-free': 'RF', Note: 'Assets are those that are held now.' },
]

const MIX_WIDTHS = { Mix: 22, Series: 22, Weight: 10, Note: 60 }

const WORKED_MIXES: Row[] = [
  { Mix: 'Blend', Series: 'Growth', Weight: '50%', Note: 'Write one row for each part of a mix.' },
  { Series: 'Small caps', Weight: '50%' },
  { Mix: 'Calmer blend', Series: 'Blend', Weight: '60%', Note: 'A mix may hold another.' },
  { Series: 'Defensive', Weight: '40%' },
]

const STEPS = [
  `1. Clear the sheet ${RETURNS_SHEET}, its title too, and put in your own returns or prices: a column of dates, and a column for each series under its name. You may add more such sheets.`,
  `2. Write one row for each analysis on the sheet ${ANALYSES_SHEET}. Its columns may stand in any order. Delete those that you do not need, and add any from the list below.`,
  `3. To ask about a mix such as 60/40, write it once on the sheet ${MIXES_SHEET}, and use its name wherever a series goes. Clear the example’s mixes if you have replaced its returns.`,
  '4. Save the workbook and open it in Dominance Workbench, or run: dominance run book.xlsx --out results.xlsx',
  'The workbook is only read, never changed. While it is open in the app, saving it in Excel brings an offer to run everything again.',
]

/** Makes a template workbook that runs as it is, on the example's returns. */
export function templateOf(example: Source): Promise<Uint8Array> {
  const dataWidths = Object.fromEntries(DATA_COLUMNS.map(({ heading }) => [heading, 14]))
  return xlsxFile([
    settingSheet(ANALYSES_SHEET, ANALYSIS_COLUMNS, WIDTHS, WORKED_ROWS),
    seriesSheet(RETURNS_SHEET, 'Simulated monthly returns (not market data)', example),
    settingSheet(MIXES_SHEET, MIX_COLUMNS, MIX_WIDTHS, WORKED_MIXES),
    settingSheet(DATA_SETTINGS_SHEET, DATA_COLUMNS, dataWidths, []),
    helpSheet(),
  ])
}

function settingSheet(
  name: string,
  columns: readonly SettingColumn<never>[],
  widths: Record<string, number>,
  rows: Row[],
): Sheet {
  const headings = Object.keys(widths)
  const sheet = new Sheet(name, Object.values(widths))
  sheet.frozenRows = 1
  sheet.add(...headings.map((value) => ({ value, ...STYLES.head })))
  // The cells are formatted as text, or Excel would turn 2001-10 into a day and take a name that starts with a sign
  // for a formula.
  for (const row of [...rows, ...range(SPARE_ROWS).map((): Row => ({}))])
    sheet.add(
      ...headings.map((heading) => ({
        value: row[heading] ?? null,
        format: '@',
        wraps: true,
        align: 'left' as const,
      })),
    )
  for (const { heading, choices } of columns)
    if (choices && headings.includes(heading)) sheet.choices.set(headings.indexOf(heading), choices)
  return sheet
}

function helpSheet(): Sheet {
  const sheet = new Sheet('Help', [20, 64, 48])
  const addColumns = (name: string, columns: readonly SettingColumn<never>[], note: string): void =>
    sheet.addTable({
      type: 'table',
      title: `Columns of the sheet ${name}`,
      columns: ['Heading', 'Meaning', 'Choices'],
      rows: columns.map(({ heading, help, choices = [] }) => [heading, help, choices.join('; ')]),
      note,
    })
  sheet.addText('How to use this workbook', STYLES.title)
  for (const step of STEPS) sheet.addText(step)
  addColumns(
    ANALYSES_SHEET,
    ANALYSIS_COLUMNS,
    'Where two sheets have a series of one name, add the sheet in brackets: Close (Apple).',
  )
  addColumns(
    MIXES_SHEET,
    MIX_COLUMNS,
    'A mix is rebalanced each period. Weights that do not add up to 100% are used as they are, with a warning.',
  )
  addColumns(
    DATA_SETTINGS_SHEET,
    DATA_COLUMNS,
    'Leave that sheet empty unless a message asks for it, or a unit is read wrongly. Write one row for each sheet of data.',
  )
  return sheet
}
