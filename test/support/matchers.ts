import { expect } from 'vitest'

export const close = (values) => values.map((value) => expect.closeTo(value, 9))
