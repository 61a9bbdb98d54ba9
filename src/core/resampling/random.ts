import { randomGamma } from 'd3-random'
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64'
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus'
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator'

/**
 * The random numbers of one draw. They depend only on the arguments, so any thread can make any draw. `sample` gives
 * each independent sample a stream of its own. The state is hashed here, because the library's own seeding gives
 * related numbers for neighbouring seeds.
 */
export function randomStream(seed: number, draw: number, sample = 0): RandomGenerator {
  const first = scramble(seed + 0x9e37_79b9) ^ scramble(sample)
  const second = scramble(first ^ scramble(draw + 0x7f4a_7c15))
  const third = scramble(second + first + 1)
  const fourth = scramble(third ^ second)
  return xoroshiro128plusFromState([scramble(first + fourth), second, third, fourth])
}

/** By Box and Muller's transform. */
export const standardNormal = (random: RandomGenerator): number =>
  Math.sqrt(-2 * Math.log1p(-uniformFloat64(random))) * Math.cos(2 * Math.PI * uniformFloat64(random))

/** √(ν/χ²_ν), which turns a normal into Student's t with ν degrees of freedom. */
export const studentFactor = (random: RandomGenerator, degrees: number): number =>
  Math.sqrt(degrees / randomGamma.source(() => uniformFloat64(random))(degrees / 2, 2)())

/** A one-to-one mix of 32 bits, with the constants of MurmurHash3's finaliser. */
function scramble(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85eb_ca6b)
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2_ae35)
  return twice ^ (twice >>> 16)
}
