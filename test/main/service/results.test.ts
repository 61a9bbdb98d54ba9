import { expect, test } from 'vitest'
import { Results } from '@main/service/results'

const withClaims = (count) => ({ result: { pairs: new Array(count) } })

test('earlier results of hundreds of series are dropped, but never those of the open analyses', () => {
  const results = new Results()
  results.hold('page', ['open'])
  for (const key of ['open', 'first', 'second', 'third']) results.set(key, withClaims(249_500))
  expect(['open', 'first', 'second', 'third'].filter((key) => results.get(key))).toEqual([
    'open',
    'second',
    'third',
  ])
})

test('a result larger than all the room is kept until the next', () => {
  const results = new Results()
  results.set('rolling', { result: { windows: [withClaims(400_000).result, withClaims(400_000).result] } })
  expect(results.get('rolling')).toBeDefined()
  results.set('small', withClaims(2))
  expect(results.get('rolling')).toBeUndefined()
})
