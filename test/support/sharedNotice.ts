import { hasShared, NO_SHARED } from './shared'

export function setup() {
  if (!hasShared) console.log(`${NO_SHARED} The tests on real data and reference values need it.`)
}
