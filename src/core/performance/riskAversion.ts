/** Relative risk aversion γ. `typical` is the default. */
export const RISK_AVERSION = { low: 1, typical: 3, high: 10, highest: 30 }

/** Those on a worth curve: 0, 0.5, …, 10. */
export const CURVE_RISK_AVERSIONS = Array.from({ length: 21 }, (_, step) => step / 2)
