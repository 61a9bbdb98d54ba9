// Writes the simulated data of the example. The seed is fixed, so the file comes out the same every time.
import { writeFileSync } from 'node:fs'
import { exampleCsv } from './exampleData'

writeFileSync(new URL('../resources/example/simulated-funds.csv', import.meta.url), exampleCsv())
