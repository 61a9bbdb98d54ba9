// Blackman and Vigna's xoroshiro128+ generator. It gives the same numbers as pure-rand does in resampling/random.ts.

let first: u64 = 0
let second: u64 = 0

/** The state is stored as pure-rand has it: four 32-bit words, with the high word of each 64-bit half first. */
export function loadState(state: usize): void {
  first = rotl<u64>(load<u64>(state), 32)
  second = rotl<u64>(load<u64>(state, 8), 32)
}

export function saveState(state: usize): void {
  store<u64>(state, rotl<u64>(first, 32))
  store<u64>(state, rotl<u64>(second, 32), 8)
}

function nextWord(): u32 {
  const word = u32(first + second)
  const mixed = first ^ second
  first = rotl<u64>(first, 24) ^ mixed ^ (mixed << 16)
  second = rotl<u64>(mixed, 37)
  return word
}

/**
 * A uniform integer in [0, count). Words past the last multiple of `count` would favour low numbers, so are rejected.
 */
export function wholeBelow(count: u32): i32 {
  let word: u32
  do word = nextWord() ^ 0x80000000
  while (word - (word % count) > 0 - count)
  return word % count
}

/** From 0 to below 1, with 53 bits. */
export function uniform(): f64 {
  const high = u64(nextWord() & 0x3ffffff)
  return f64(i64((high << 27) | (nextWord() & 0x7ffffff))) / 9007199254740992
}
