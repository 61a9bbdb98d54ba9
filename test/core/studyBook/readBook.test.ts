import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { analysisSchema } from '@core/analyses/registry'
import { ANALYSIS_COLUMNS } from '@core/studyBook/analysisColumns'
import { atOrigin } from '@core/studyBook/origin'
import { readStudyBook } from '@core/studyBook/readBook'
import { templateOf } from '@core/studyBook/template'
import { AWKWARD_NAMES, month, normals, sourceOf } from '../../support/data'
import { dateCell, serialOf, workbookOf } from '../../support/files'

const sheetOf = (names, deviation = 4) => [
  ['Date', ...names],
  ...Array.from({ length: 40 }, (_, row) => [
    month(row),
    ...names.map((_, seed) => normals(seed, 40, 0, deviation)[row]),
  ]),
]
const RETURNS = sheetOf(['A', 'B', 'Lo, Hi', 'RF', ...AWKWARD_NAMES])
const read = (Analyses, more = {}) =>
  readStudyBook({ name: 'book.xlsx', bytes: workbookOf({ Analyses, Returns: RETURNS, ...more }) })
const rowOf = (cells) => [Object.keys(cells), Object.values(cells)]
const percent = (v) => ({ t: 'n', v, z: '0.0%' })
const PAIR = { Question: 'Which is better', Series: 'A; B' }
const BACKTEST = { Question: 'Would it have worked?', Assets: 'A; B' }

// prettier-ignore
const ROWS = [
  [
    { ...PAIR, Title: 'T', Note: 'N', Investors: 'prospect', From: 2000, To: '2002-06', 'Risk-free': 'RF', Missing: 'Drop series', Level: percent(0.1), Resampling: 'Block bootstrap', Draws: 99, 'Block size': 3, Recentre: 'No', Seed: 5, 'Reference point': percent(0.005), 'Lowest return': '-2,5', 'Contact set': true, Paired: 'no' },
    { kind: 'dominance', series: ['A', 'B'], title: 'T', note: 'N', criterion: 'prospect', from: '2000', to: '2002-06', riskFree: 'RF', missing: 'dropSeries', alpha: 0.1, resampling: { method: 'block', draws: 99, blockSize: 3, recentre: false }, seed: 5, referencePoint: 0.5, range: [-2.5, null], contactSet: true, paired: false },
  ],
  [
    { ...PAIR, Name: 'Serves as title', 'Distress threshold': '-1; 0.5%', 'Distress assets': 'Lo, Hi', Target: -1, 'Highest return': 3, Factors: 'RF', Lags: 1, GARCH: 'yes', ARMA: 'no', Refit: 'no', Resampling: 'subsample', 'Subsample sizes': '10, 20', Rule: 'mean' },
    { kind: 'dominance', series: ['A', 'B'], title: 'Serves as title', distress: { threshold: [-1, 0.5], assets: ['Lo, Hi'], target: -1 }, range: [null, 3], residuals: { factors: ['RF'], lags: 1, garch: true, arma: false, refit: false }, resampling: { method: 'subsample', sizes: [10, 20], rule: 'mean' } },
  ],
  [
    { ...PAIR, Distance: 'Area of the gap (L1)', 'Numerical delta': 'Yes' },
    { kind: 'dominance', series: ['A', 'B'], distance: 'l1', numericalDelta: true },
  ],
  [
    { Question: 'How reliable is this test?', Distance: 'L2', 'Numerical delta': 'No' },
    { kind: 'simulation', distance: 'l2', numericalDelta: false },
  ],
  [
    { Question: 'Is it best for at least one?', Benchmark: 'M = 120% A - 20% =1+1', Assets: 'A,B', Test: 'Linton-Post-Whang', Effort: 'Quick', 'Least weight': percent(-0.1), 'Most weight': 0.8, Limits: 'A + B <= 90%; A >= -20%; A ≤ 50%', Groups: 'A | A; B' },
    { kind: 'admissibility', benchmark: { name: 'M', weights: { A: 1.2, '=1+1': -0.2 } }, assets: ['A', 'B'], test: 'lintonPostWhang', effort: 'quick', bounds: { min: -0.1, max: 0.8, assets: { A: { min: -0.2, max: 0.5 } } }, constraints: [{ weights: { A: 1, B: 1 }, max: 0.9 }], groups: [['A'], ['A', 'B']] },
  ],
  [
    { Question: 'Build a portfolio', Name: 'P', Assets: 'Returns', 'Risk-free': 'RF', Aim: 'Least shortfall', Degree: 2, Target: 0.5, 'Least mean': 0.1, Seed: 3, Level: 0.1 },
    { kind: 'portfolio', name: 'P', assets: ['A', 'B', 'Lo, Hi', ...AWKWARD_NAMES], riskFree: 'RF', objective: 'lpm', degree: 2, target: 0.5, minimumMean: 0.1 },
  ],
  [
    { kind: 'efficiency', criterion: 1, benchmark: '=1+1', assets: '<b>x</b>, Łódź μ', riskFree: 'RF', blockSize: 4, 'resampling.draws': 50, alpha: 0.01 },
    { kind: 'efficiency', criterion: 1, benchmark: '=1+1', assets: ['<b>x</b>', 'Łódź μ'], riskFree: 'RF', resampling: { blockSize: 4, draws: 50 }, alpha: 0.01 },
  ],
  [
    { ...PAIR, 'In the report': 'No', Window: 24, Step: 6, Cautious: 'No', 'Risk aversion': 5 },
    { kind: 'dominance', series: ['A', 'B'], inReport: false, rolling: { window: 24, step: 6 }, resampling: { cautious: false }, riskAversion: 5 },
  ],
  [
    { Question: 'How reliable is this test?', Design: 'Two like funds, with GARCH', Parameters: 'shift = 0,8; memory: 0.7', Test: 'Best for every investor', 'Sample sizes': '100; 500', 'Block sizes': 4, Replications: 50, Approach: 'oneDraw' },
    { kind: 'simulation', design: 'garchTwins', parameters: { shift: 0.8, memory: 0.7 }, test: 'efficiency', sampleSizes: [100, 500], blockSizes: [4], replications: 50, approach: 'oneDraw' },
  ],
  [
    { ...BACKTEST, Aim: 'Widest margin', Benchmark: 'A', 'Scaled tails': 'No', 'Backtest window': 24, 'Hold for': 6, Expanding: 'Yes', Drift: 'No', Cost: 0.1, 'Most traded': percent(0.2), 'Held today': 'Now = 30% A + 70% B' },
    { kind: 'portfolio', assets: ['A', 'B'], objective: 'margin', benchmark: 'A', scaledTails: false, backtest: { window: 24, hold: 6, expanding: true, drift: false, cost: 0.1 }, maximumTrade: 0.2, holdings: { name: 'Now', weights: { A: 0.3, B: 0.7 } } },
  ],
  [
    { ...BACKTEST, Name: 'P', Aim: 'CVaR', Tail: '10%', Seed: 3 },
    { kind: 'portfolio', assets: ['A', 'B'], name: 'P', objective: 'expectedShortfall', tail: 0.1, backtest: {} },
  ],
  [
    { ...BACKTEST, Window: 24, Step: 6, Cost: percent(0.001) },
    { kind: 'portfolio', assets: ['A', 'B'], backtest: { window: 24, hold: 6, cost: 0.1 } },
  ],
  [
    { kind: 'portfolio', assets: 'A; B', 'backtest.cost': '0,1%', Window: 24 },
    { kind: 'portfolio', assets: ['A', 'B'], backtest: { window: 24, cost: 0.1 } },
  ],
  [
    { Question: 'Build a portfolio', Assets: 'A; B', Window: 24, Step: 6 },
    { kind: 'portfolio', assets: ['A', 'B'] },
  ],
  [
    { Question: 'Would adding these help?', Assets: 'A; B', Added: 'Lo, Hi; M = 50% A + 50% RF', 'Least weight': '10%', Limits: 'Lo, Hi <= 20%; A + Lo, Hi <= 70%', 'Subsample sizes': '10; 20', Rule: 'mean', Level: '10%', 'Risk aversion': 5, Window: 30 },
    { kind: 'spanning', assets: ['A', 'B'], added: ['Lo, Hi', { name: 'M', weights: { A: 0.5, RF: 0.5 } }], bounds: { min: 0.1, assets: { 'Lo, Hi': { max: 0.2 } } }, constraints: [{ weights: { A: 1, 'Lo, Hi': 1 }, max: 0.7 }], resampling: { sizes: [10, 20], rule: 'mean' }, alpha: 0.1, riskAversion: 5, rolling: { window: 30 } },
  ],
  [
    { Question: 'Would adding these help', Candidates: 'Returns', Assets: 'A; B', 'Risk-free': 'RF' },
    { kind: 'spanning', assets: ['A', 'B'], added: ['Lo, Hi', ...AWKWARD_NAMES], riskFree: 'RF' },
  ],
  [
    { kind: 'spanning', assets: 'A; B', added: 'B' },
    { kind: 'spanning', assets: ['A', 'B'], added: ['B'] },
  ],
]

test.each(ROWS)('a row means what the same analysis does in a study %#', async (cells, settings) => {
  expect((await read(rowOf(cells))).study.analyses).toEqual([analysisSchema.parse(settings)])
})

test('those rows use every column', () => {
  const used = ROWS.flatMap(([cells]) => Object.keys(cells))
  expect(ANALYSIS_COLUMNS.map(({ heading }) => heading).filter((heading) => !used.includes(heading))).toEqual(
    [],
  )
})

test('a date that Excel shows as a month counts as that whole month', async () => {
  const { study } = await read(
    rowOf({ ...PAIR, From: dateCell('2000-03-01'), To: { t: 'n', v: serialOf('2002-10-01'), z: 'mmm-yy' } }),
  )
  expect(study.analyses[0]).toMatchObject({ from: '2000-03-01', to: '2002-10' })
})

test('titles above the headings and empty rows are passed over, and only sheets in use become data', async () => {
  const more = { Notes: [['Some words']], Unused: sheetOf(['Z']), Second: sheetOf(['C']) }
  const { study, origins } = await read(
    [['My study'], [], ['Question', 'Series'], [], ['Describe', 'A; C']],
    more,
  )
  expect(study.data.map(({ sheet }) => sheet)).toEqual(['Returns', 'Second'])
  expect(origins).toEqual([{ kind: 'Analyses!A5', series: 'Analyses!B5' }])
})

test('a sheet named Analyses that lists none leaves the workbook plain data', async () => {
  expect(await read(sheetOf(['X']))).toBeNull()
})

test('a name on two sheets is never guessed', async () => {
  const Other = sheetOf(['A'])
  await expect(read(rowOf(PAIR), { Other })).rejects.toThrow(
    'Analyses!B2: “A” stands on several sheets. Write “A (Returns)” or “A (Other)”.',
  )
  const { study } = await read(rowOf({ ...PAIR, Series: 'A (Other); B' }), { Other })
  expect(study.data[1].columns).toEqual({ A: 'A (Other)' })
})

test('an unclear unit is asked for, and the sheet of data settings gives it', async () => {
  const [Small, row] = [sheetOf(['S'], 0.3), rowOf({ Question: 'Describe', Series: 'S' })]
  await expect(read(row, { Small })).rejects.toThrow(/Analyses!B2: The unit of “S”.*“Data settings”/)
  const settle = (cells) => read(row, { Small, 'Data settings': rowOf(cells) })
  expect(
    (await settle({ Sheet: 'small', Unit: 'S: Decimal', Frequency: 'annual' })).study.data,
  ).toMatchObject([{ sheet: 'Small', values: { S: 'decimal' }, frequency: 'annual' }])
  const Corrections =
    'S: split 2 on 2001-03; S: missing 2000-01 to 2000-04; S: positive only; S: replace by S; S: confirm 2002-01; leave out 2003-04; start at 2000-02'
  const settings = {
    Sheet: 'Small',
    Unit: 'basis points',
    'Excess returns': 'S',
    'Year label': 'end',
    Corrections,
  }
  expect((await settle(settings)).study.data).toMatchObject([
    {
      values: 'basisPoints',
      excess: { S: true },
      yearLabel: 'end',
      corrections: [
        { action: 'split', column: 'S', ratio: 2, date: '2001-03' },
        { action: 'missing', column: 'S', from: '2000-01', to: '2000-04' },
        { action: 'positiveOnly', column: 'S' },
        { action: 'replace', column: 'S', by: 'S' },
        { action: 'confirm', column: 'S', date: '2002-01' },
        { action: 'leaveOut', date: '2003-04' },
        { action: 'startAt', date: '2000-02' },
      ],
    },
  ])
  await expect(settle({ Sheet: 'Small', Corrections: 'S: halve' })).rejects.toThrow(
    'Data settings!B2: “S: halve” is not a correction',
  )
  await expect(settle({ Sheet: 'Smal' })).rejects.toThrow(
    'Data settings!A2: There is no sheet “Smal”. Did you mean “Small”?',
  )
  await expect(settle({ Sheet: 'Small', Range: 'all' })).rejects.toThrow(
    'Data settings!B2: “Range” must be a range',
  )
})

test.each([
  [rowOf({ ...PAIR, Drows: 5 }), 'C1: “Drows” is not a known heading. Did you mean “Draws”?'],
  [rowOf({ ...PAIR, Level: 0.1, alpha: 0.2 }), 'D1: The column “Level” appears twice'],
  [
    [
      ['Question', 'Series'],
      ['Describe', 'A', 'stray'],
    ],
    'C2 stands in a column without a heading',
  ],
  [[['Question', 'Series']], 'A2 is empty. Write a row'],
  [rowOf({ ...PAIR, Question: undefined }), 'A2 is empty, but every row needs a “Question”'],
  [rowOf({ ...PAIR, Question: 'Best' }), 'A2: “Best” is not one of the choices: “Which is better”'],
  [rowOf({ ...PAIR, Series: 'A; b' }), 'B2: No sheet has a series “b”. Did you mean “B”?'],
  [rowOf({ ...PAIR, Series: undefined }), 'B2 is empty, but this row needs “Series”'],
  [rowOf({ Question: 'efficiency', Assets: 'A' }), 'A2: this row needs “Benchmark”. Add a column'],
  [rowOf({ ...PAIR, Level: 5 }), 'C2: “5” is not clear. If you mean 5%'],
  [rowOf({ ...PAIR, Draws: '1,000' }), 'C2: “1,000” is not a plain number'],
  [rowOf({ ...PAIR, Draws: 0 }), 'C2: “Draws” must be at least 1'],
  [rowOf({ ...PAIR, Seed: { t: 'e', v: 0x2a } }), 'C2: “#N/A” is not a plain number'],
  [rowOf({ ...PAIR, From: '7/1963' }), 'C2: “7/1963” is not a date'],
  [rowOf({ ...PAIR, Limits: 'A <= 50%' }), 'C2: “Limits” does not apply to this question'],
  [rowOf({ ...PAIR, Limits: 'A <= 20%; A <= 50%' }), 'C2: “A” has two limits on the same side'],
  [rowOf({ ...PAIR, Limits: 'A is small' }), 'C2: “A is small” is not a limit'],
  [
    rowOf({ Question: 'efficiency', Benchmark: 'A', Assets: 'B', Threshold: 0 }),
    'D2: “Distress threshold” does not apply',
  ],
  [
    rowOf({ Question: 'admissibility', Benchmark: 'A', Assets: 'B', Investors: 1 }),
    'D2: “Investors” must be 2 or 3',
  ],
  [rowOf({ ...BACKTEST, Cost: -0.1 }), 'C2: “Cost” must be at least 0'],
  [rowOf({ ...BACKTEST, Window: 3 }), 'C2: “Window” must be at least 10'],
  [rowOf({ ...BACKTEST, 'Hold for': 1.5 }), 'C2: “Hold for” must be a whole number'],
  [rowOf({ ...BACKTEST, 'Most traded': 20 }), 'C2: “20” is not clear. If you mean 20%'],
  [rowOf({ ...BACKTEST, 'Held today': 'b' }), 'C2: No sheet has a series “b”'],
  [
    rowOf({ ...BACKTEST, Window: 24, 'Backtest window': 30 }),
    'C2: in a backtest “Window” means the same as “Backtest window”, which cell Analyses!D2 gives. Clear one',
  ],
  [rowOf({ ...PAIR, Cost: 0.1 }), 'C2: “Cost” does not apply to this question'],
  [rowOf({ ...PAIR, Added: 'RF' }), 'C2: “Added” does not apply to this question'],
  [rowOf({ Question: 'spanning', Added: 'b', Assets: 'A' }), 'B2: No sheet has a series “b”'],
  [rowOf({ Question: 'spanning', Added: 'all', Assets: 'a' }), 'C2: No sheet has a series “a”'],
])('an error names its cell %#', async (rows, message) => {
  await expect(read(rows)).rejects.toThrow(`book.xlsx: Cell Analyses!${message}`)
})

test('an error of the run names the cell of its setting, or else its row', () => {
  const origin = { kind: 'Analyses!A3', 'resampling.blockSize': 'Analyses!F3' }
  expect(atOrigin(origin, 'A block size (blockSize) is wrong.')).toMatch(/^Cell Analyses!F3: /)
  expect(atOrigin(origin, 'Too few rows (from, to).')).toMatch(/^In the row of cell Analyses!A3: /)
})

test('a later row may name a backtest, whose run blames the cell that gave its window', async () => {
  const { study, origins } = await read([
    ['Question', 'Assets', 'Name', 'Window', 'Series'],
    ['Would it have worked', 'A; B', 'Record', 99],
    ['Which is better', undefined, undefined, 20, 'Record; A'],
  ])
  expect(study.analyses[1]).toMatchObject({ series: ['Record', 'A'], rolling: { window: 20 } })
  expect(atOrigin(origins[0], 'Shorten the window (backtest.window).')).toMatch(/^Cell Analyses!D2: /)
})

test('the template’s backtest and added assets are read back as they were written', async () => {
  const bytes = await templateOf(await sourceOf(readFileSync('resources/example/simulated-funds.csv')))
  const { study } = await readStudyBook({ name: 'book.xlsx', bytes })
  expect(study.analyses.filter(({ backtest }) => backtest)).toMatchObject([
    { kind: 'portfolio', name: 'Refitted', benchmark: 'Market', backtest: { cost: 0.1 } },
  ])
  expect(study.analyses.filter(({ kind }) => kind === 'spanning')).toMatchObject([
    { assets: ['Growth', 'Small caps'], added: ['Defensive'] },
  ])
})

test('a French factor sheet offers its market, but not among the factors', async () => {
  const Factors = sheetOf(['Mkt-RF', 'SMB', 'HML', 'RF'])
  const row = rowOf({ ...PAIR, Series: 'A; Mkt', Factors: 'Factors', 'Risk-free': 'RF' })
  const { study } = await read(row, { Returns: sheetOf(['A']), Factors })
  expect(study.analyses[0]).toMatchObject({
    series: ['A', 'Mkt'],
    residuals: { factors: ['Mkt-RF', 'SMB', 'HML'] },
  })
})
