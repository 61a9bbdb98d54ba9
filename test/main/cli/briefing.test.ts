import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { dominance } from '../../support/cli'
import { scratchFolder } from '../../support/scratch'

const { runStudy } = createRequire(import.meta.url)('dominance-workbench')
const scratch = scratchFolder()
afterAll(scratch.remove)

// Any real picture serves.
const LOGO = readFileSync('docs/pictures/start.png')
const data = [{ file: resolve('resources/example/simulated-funds.csv') }]
const analyses = [
  { kind: 'dominance', series: ['Defensive', 'Growth'] },
  { kind: 'describe', series: ['Value'], inReport: false },
]
const studyWith = (report) => scratch.write('study.json', JSON.stringify({ data, analyses, report }))
const pageAt = (name) => readFileSync(scratch.path(name), 'utf8')

test('a project keeps the letterhead, the logo itself and the choice of analyses', async () => {
  scratch.write('logo.png', LOGO)
  const study = studyWith({ title: '<b>Q4</b>', author: 'The office', date: 'Spring', logo: 'logo.png' })
  const project = scratch.path('kept.dominance')
  await runStudy(study, { out: [project, scratch.path('full.html')] })
  scratch.write('logo.png', 'gone')
  expect(dominance('run', project, '--brief', '--out', scratch.path('brief.html')).status).toBe(0)
  for (const page of ['full.html', 'brief.html'].map(pageAt)) {
    expect(page).toContain('<h1>&#60;b&#62;Q4&#60;/b&#62;</h1>')
    expect(page).toContain('The office · Spring · Data: simulated-funds.csv')
    expect(page).toContain(LOGO.toString('base64'))
    expect(page).not.toContain('The returns of Value')
  }
  expect(pageAt('full.html')).toContain('Tests of each claim')
  expect(pageAt('brief.html')).not.toContain('Tests of each claim')
})

test('a script gets a briefing with the usual title and the day of the export', async () => {
  await runStudy({ data, analyses }, { brief: true, out: [scratch.path('script.html')] })
  expect(pageAt('script.html')).toMatch(/<h1>Investment briefing<\/h1>\s*<p>\d+ \w+ 20\d\d · Data/)
  expect(pageAt('script.html')).not.toContain('Appendix')
})

test.each([
  ['text', Buffer.from('A logo'), 'not a PNG or JPEG picture'],
  ['cut short', LOGO.subarray(0, LOGO.length / 2), 'damaged'],
  ['garbled', Buffer.from(LOGO).fill(0, LOGO.length >> 1, (LOGO.length >> 1) + 50), 'damaged'],
  ['too large', Buffer.concat([LOGO, Buffer.alloc(1_100_000)]), 'larger than 1 MB'],
])('a logo that is %s is refused by name', async (_, bytes, words) => {
  scratch.write('bad.png', bytes)
  await expect(runStudy(studyWith({ logo: 'bad.png' }))).rejects.toThrow(
    new RegExp(`report.logo names bad.png.*${words}`),
  )
})
