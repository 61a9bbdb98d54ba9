import { builtinModules } from 'node:module'

/** A folder of src/core may import those before it. The document model comes before the analyses, which write in it. */
const CORE_LAYERS = [
  'import',
  'data',
  'dominance',
  'resampling',
  'portfolio',
  'models',
  'performance',
  'report/document',
  'analyses',
  'report',
  'studyBook',
]

const NODE = {
  regex: `^(node:|(${builtinModules.join('|')}|electron|piscina)$)`,
  message: 'This layer runs without Node or Electron.',
}
const VUE = { regex: '^(vue|pinia|vue-echarts)($|/)', message: 'Only the renderer uses Vue.' }

/** @param {string[]} folders */
const above = (folders) => ({
  regex: `^(@|(\\.\\./)+)(${folders.join('|')})/`,
  message: 'Imports point toward core.',
})

/** @param {string[]} files @param {object[]} patterns @returns {import('eslint').Linter.Config} */
const restrict = (files, patterns) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
})

/** @param {string[]} files @param {number} firstForbidden @param {string[]} [more] */
function coreLayer(files, firstForbidden, more = []) {
  const allowsDocument = firstForbidden > CORE_LAYERS.indexOf('report/document')
  const later = CORE_LAYERS.slice(firstForbidden).map((layer) =>
    layer === 'report' && allowsDocument ? 'report(?!/document)' : layer,
  )
  const ahead = [...later.map((layer) => `(\\.\\.?/)+${layer}/`), ...more]
  const order = {
    regex: `^(@core/|${ahead.join('|') || '$'})`,
    message: `Import only from earlier layers of core: ${CORE_LAYERS.join(', ')}.`,
  }
  return restrict(files, [NODE, VUE, above(['main', 'preload', 'renderer']), order])
}

const COMPUTING = {
  regex:
    '(^@|/)(main/|core/(?!(errors|text|product|commands|manual|import/(table|limits|address)|data/(correctionWords|checks/(suspicion|currencies))|analyses/built|dominance/criteria|portfolio/effort|performance/riskAversion|models/designs/catalogue|resampling/methods|report/(clipboard|document/[^/]+))$))',
  allowTypeImports: true,
  message: 'The renderer computes nothing: it takes only types, words and the document model.',
}

/** @type {import('eslint').Linter.Config[]} */
export const layering = [
  coreLayer(['src/core/kernels/**'], 0, ['\\.\\./']),
  coreLayer(['src/core/*.ts'], 0),
  ...CORE_LAYERS.map((layer, index) => coreLayer([`src/core/${layer}/**`], index + 1)),
  // Repeated, as the entry for all of report/ has just overridden it.
  coreLayer(['src/core/report/document/**'], CORE_LAYERS.indexOf('analyses'), ['\\.\\./\\w']),
  restrict(['src/main/**'], [VUE, above(['preload', 'renderer'])]),
  restrict(
    ['src/preload/**'],
    [
      {
        regex: '^(?!electron$|@main/electron/channels$)',
        allowTypeImports: true,
        message: 'The preload is the bridge and nothing else.',
      },
    ],
  ),
  restrict(['src/renderer/**'], [NODE, COMPUTING, above(['preload'])]),
].map((config) => ({ ...config, ignores: ['**/*.css', '**/*.html'] }))
