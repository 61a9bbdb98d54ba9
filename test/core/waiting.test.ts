import { expect, test } from 'vitest'
import { durationInWords, statusInWords } from '@core/waiting'

test.each([
  [0.2, '1 second'],
  [89, '89 seconds'],
  [89.6, '2 minutes'],
  [150, '3 minutes'],
  [19 * 3600, '19 hours'],
  [1234 * 86_400, '1,200 days'],
])('%d seconds read as %s', (seconds, words) => expect(durationInWords(seconds)).toBe(words))

test('the time left counts down between reports, and then gives way to the time so far', () => {
  const status = { stage: 'Solving the sample', secondsLeft: 30 }
  expect(statusInWords(status, 10, 12)).toBe('Solving the sample… about 20 seconds left')
  expect(statusInWords(status, 40, 42)).toBe('Solving the sample… 42 seconds so far')
  expect(statusInWords({ secondsLeft: 1 }, 0, 0.5)).toBe('Running…')
})
