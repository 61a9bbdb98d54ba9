const BOOTSTRAP_METHODS = ['stationary', 'block', 'moving', 'circular', 'iid', 'gaussian'] as const
export type BootstrapMethod = (typeof BOOTSTRAP_METHODS)[number]
/** The bootstraps that pick rows, rather than weigh them. */
export type PickingMethod = Exclude<BootstrapMethod, 'gaussian'>

export const METHODS = [...BOOTSTRAP_METHODS, 'subsample'] as const
export type Method = (typeof METHODS)[number]

export const RULES = ['median', 'mean', 'minVolatility'] as const
export type Rule = (typeof RULES)[number]

export const DEFAULTS = {
  method: 'stationary',
  draws: 1000,
  recentre: true,
  rule: 'median',
  alpha: 0.05,
  seed: 1,
} as const

/**
 * Linton, Post and Whang's bootstrap rejects whenever the statistic is above 0, so their test subsamples.
 * No bootstrap is valid for spanning.
 */
export const defaultMethodOf = (test?: string): Method =>
  test === 'lintonPostWhang' || test === 'spanning' ? 'subsample' : DEFAULTS.method

/** Whoever sets a block size, or turns recentring off, gets the bootstrap as it is published. */
export const isCautious = ({
  method = DEFAULTS.method,
  blockSize,
  recentre = DEFAULTS.recentre,
  cautious = blockSize === undefined && recentre,
}: {
  method?: Method
  blockSize?: number
  recentre?: boolean
  cautious?: boolean
}): boolean => method === 'stationary' && cautious

export const LARGEST = { draws: 1_000_000, seed: 0xffff_ffff }

/** A test reports a critical value at each of these significance levels. */
export const LEVELS = [0.1, 0.05, 0.01] as const

type Key = 'draws' | 'blockSize' | 'recentre' | 'cautious' | 'sizes' | 'rule'

export const KEYS_OF_METHOD: Record<Method, Key[]> = {
  stationary: ['draws', 'blockSize', 'recentre', 'cautious'],
  block: ['draws', 'blockSize', 'recentre'],
  moving: ['draws', 'blockSize', 'recentre'],
  circular: ['draws', 'blockSize', 'recentre'],
  iid: ['draws', 'recentre'],
  gaussian: ['draws', 'blockSize'],
  subsample: ['sizes', 'rule'],
}

export const METHOD_WORDS: Record<Method, { label: string; help: string }> = {
  stationary: {
    label: 'Stationary bootstrap',
    help: 'Random blocks keep dependence over time.',
  },
  block: { label: 'Block bootstrap', help: 'Blocks of one length, without overlap.' },
  moving: { label: 'Moving-block bootstrap', help: 'Blocks of one length that may overlap.' },
  circular: { label: 'Circular-block bootstrap', help: 'Overlapping blocks that wrap around the end.' },
  iid: {
    label: 'Independent bootstrap',
    help: 'Single rows; assumes no time dependence.',
  },
  gaussian: {
    label: 'Gaussian multiplier bootstrap',
    help: 'Assumes no time dependence, unless you set blocks.',
  },
  subsample: { label: 'Subsampling', help: 'Uses every run of consecutive rows.' },
}

/** Returns the method's name as it is written in the middle of a sentence. */
export const methodInWords = (method: Method): string =>
  method === 'gaussian' ? METHOD_WORDS[method].label : METHOD_WORDS[method].label.toLowerCase()

export const RULE_WORDS: Record<Rule, string> = {
  median: 'Median of the critical values',
  mean: 'Mean of the critical values',
  minVolatility: 'Size with the steadiest critical value',
}
