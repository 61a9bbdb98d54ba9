import { ESLint } from 'eslint'
import ts from 'typescript-eslint'
import { expect, test } from 'vitest'
import { layering } from '../../scripts/layering.js'

const eslint = new ESLint({
  overrideConfigFile: true,
  overrideConfig: [{ ...ts.configs.base, files: ['**/*.ts'] }, ...layering],
})

test.each([
  ['core/data', '../import/table', true],
  ['core/import', '../data/source', false],
  ['core', './import/table', false],
  ['core', './kernels/scratch', true],
  ['core/kernels', '../numeric', false],
  ['core/resampling', '../report/document/model', false],
  ['core/analyses/dominance', '../../dominance/pass', true],
  ['core/analyses/dominance', '../../report/document/model', true],
  ['core/analyses/dominance', '../../report/html', false],
  ['core/report/document', '../../analyses/registry', false],
  ['core/report/document', '../html', false],
  ['core/report', '../analyses/registry', true],
  ['core/data', 'node:fs', false],
  ['core/data', 'vue', false],
  ['core/data', '../../main/layout', false],
  ['main', '@core/data/source', true],
  ['main', '../renderer/main', false],
  ['preload', '@core/errors', false],
  ['renderer', '@core/report/document/format', true],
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
