import { builtinModules } from 'node:module'

/** A folder of src/core may import those before it. */
const CORE_LAYERS = [
  'options',
  'import',
  'data',
  'dominance',
  'resampling',
  'portfolio',
  'models',
  'performance',
  'document',
  'analyses',
  'report',
  'studyBook',
]

/** Likewise the sub-folders of these. The files beside them tie them together, and may import any. */
const SUB_LAYERS = {
  'core/import': ['model', 'values', 'files', 'layout', 'read', 'units'],
  'core/data': ['corrections', 'checks'],
  'core/portfolio': [
    'model',
    'solvers',
    'feasible',
    'programs',
    'minimumRisk',
    'branchAndBound',
    'efficiency',
    'spanning',
    'admissibility',
  ],
  'core/analyses/dominance': ['pairTests', 'findings', 'present'],
  'renderer/questions': ['fields', 'limits', 'simulation', 'forms'],
}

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

/** @param {number} firstForbidden @param {string[]} [more] */
function inCore(firstForbidden, more = []) {
  const later = CORE_LAYERS.slice(firstForbidden).map((layer) => `(\\.\\.?/)+${layer}/`)
  const order = {
    regex: `^(${['@core/', ...later, ...more].join('|')})`,
    message: `Import only from earlier layers of core: ${CORE_LAYERS.join(', ')}.`,
  }
  return [NODE, VUE, above(['main', 'preload', 'renderer']), order]
}

/** The modules of core that hold only words, declared options and the document model. */
const OPEN_TO_RENDERER = [
  'errors',
  'plainData',
  'text',
  'waiting',
  'product',
  'commands',
  'manual',
  'options/\\w+',
  '[\\w/]+/options',
  'data/entry',
  'models/designs/parameters',
  'import/model/(table|limits|address)',
  'data/corrections/words',
  'data/checks/(suspicion|currencies)',
  'dominance/criteria',
  'resampling/methods',
  'portfolio/feasible/unheldParts',
  'models/designs/catalogue',
  'document/[^/]+',
  'analyses/(built|titles)',
  'report/clipboard',
]

const IN_RENDERER = [
  NODE,
  above(['preload']),
  {
    regex: `(^@|/)(main/|core/(?!(${OPEN_TO_RENDERER.join('|')})$))`,
    allowTypeImports: true,
    message: 'The renderer computes nothing: it takes only types, words and the document model.',
  },
]

/** A later entry replaces an earlier one's patterns, so each sub-folder repeats those of its layer. */
const subLayers = Object.entries(SUB_LAYERS).flatMap(([parent, folders]) => {
  const [area, layer] = parent.split('/')
  const inherited = area === 'core' ? inCore(CORE_LAYERS.indexOf(layer) + 1) : IN_RENDERER
  return folders.slice(0, -1).map((folder, index) =>
    restrict(
      [`src/${parent}/${folder}/**`],
      [
        ...inherited,
        {
          regex: `^\\.\\./(${folders.slice(index + 1).join('|')})/`,
          message: `Import only from earlier folders of ${parent}: ${folders.join(', ')}.`,
        },
      ],
    ),
  )
})

/** @type {import('eslint').Linter.Config[]} */
export const layering = [
  restrict(['src/core/kernels/**'], inCore(0, ['\\.\\./'])),
  restrict(['src/core/*.ts'], inCore(0)),
  ...CORE_LAYERS.map((layer, index) => restrict([`src/core/${layer}/**`], inCore(index + 1))),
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
  restrict(['src/renderer/**'], IN_RENDERER),
  ...subLayers,
].map((config) => ({ ...config, ignores: ['**/*.css', '**/*.html'] }))
