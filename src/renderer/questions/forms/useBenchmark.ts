import { computed, type Ref } from 'vue'
import type { OptionsOf } from '@core/analyses/registry'
import type { SeriesChoice } from '@core/data/options'
import { obstaclesTo } from '@core/portfolio/feasible/unheldParts'
import { useData } from '../../stores/data'
import { followBenchmark, mixIn, type Followed } from '../assetChoices'
import { heldAssets, investmentsIn } from '../heldAssets'

type WithBenchmark = OptionsOf<'portfolio' | 'efficiency' | 'admissibility'>

/** This outlives a form, so that a look at another analysis forgets nothing. */
const lastFollowed = new WeakMap<WithBenchmark, Followed>()

/** Sets an analysis's benchmark so that its assets follow, and tells which of its parts may not be held. */
export function useBenchmark(options: Ref<WithBenchmark>) {
  const data = useData()
  const assets = computed(() => heldAssets(options.value, data.sources))

  function setBenchmark(benchmark: SeriesChoice | undefined): void {
    const known = { investments: investmentsIn(data.sources), mixes: data.mixes }
    const choices = { ...options.value, assets: assets.value }
    const followed = followBenchmark(choices, benchmark, known, lastFollowed.get(options.value))
    lastFollowed.set(options.value, followed)
    const isSame = JSON.stringify(followed.assets) === JSON.stringify(assets.value)
    Object.assign(options.value, { benchmark }, isSame ? {} : { assets: [...followed.assets] })
  }

  const obstacles = computed(() => {
    const mix = mixIn(options.value.benchmark, data.mixes)
    const spelled = assets.value.map((asset) => mixIn(asset, data.mixes) ?? asset)
    return mix ? obstaclesTo(mix, spelled, options.value) : []
  })

  const addAssets = (names: readonly string[]): void =>
    void (options.value.assets = [...assets.value, ...names])

  return { setBenchmark, obstacles, addAssets }
}
