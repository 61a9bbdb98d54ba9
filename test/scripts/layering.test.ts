import { readdirSync } from 'node:fs'
import { ESLint } from 'eslint'
import ts from 'typescript-eslint'
import { expect, test } from 'vitest'
import { layering } from '../../scripts/layering.js'

const eslint = new ESLint({
  overrideConfigFile: true,
  overrideConfig: [{ ...ts.configs.base, files: ['**/*.ts'] }, ...layering],
})

test.each([
  ['core/data', '../import/model/table', true],
  ['core/import', '../data/source', false],
  ['core', './import/model/table', false],
  ['core', './kernels/scratch', true],
  ['core/kernels', '../numeric', false],
  ['core/resampling', '../document/model', false],
  ['core/analyses/dominance', '../../dominance/pass', true],
  ['core/analyses/dominance', '../../document/model', true],
  ['core/analyses/dominance', '../../report/html', false],
  ['core/document', '../analyses/registry', false],
  ['core/document', '../report/html', false],
  ['core/report', '../analyses/registry', true],
  ['core/import/read', '../layout/blocks', true],
  ['core/import/layout', '../read/columns', false],
  ['core/import/layout', '../../data/source', false],
  ['core/portfolio/solvers', '../feasible/polytope', false],
  ['core/analyses/dominance/pairTests', '../present/verdict', false],
  ['renderer/questions/fields', '../forms/DominanceForm.vue', false],
  ['renderer/questions/fields', '@core/dominance/pass', false],
  ['core/data', 'node:fs', false],
  ['core/data', 'vue', false],
  ['core/data', '../../main/layout', false],
  ['main', '@core/data/source', true],
  ['main', '../renderer/main', false],
  ['preload', '@core/errors', false],
  ['renderer', '@core/document/format', true],
  ['renderer', '@core/dominance/pass', false],
  ['renderer', '../core/dominance/pass', false],
  ['renderer', '@main/service/contract', false],
  ['renderer', 'electron', false],
])('src/%s importing %s is allowed: %s', async (folder, target, allowed) => {
  const [{ messages }] = await eslint.lintText(`import { thing } from '${target}'`, {
    filePath: `src/${folder}/file.ts`,
  })
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(
    allowed ? [] : ['@typescript-eslint/no-restricted-imports'],
  )
})

test('no folder of the source has more than 24 files', () => {
  const folders = readdirSync('src', { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath }) => parentPath)
  const isCrowded = (folder) => folders.filter((other) => other === folder).length > 24
  expect([...new Set(folders)].filter(isCrowded)).toEqual([])
})
