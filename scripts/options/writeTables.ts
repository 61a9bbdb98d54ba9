import { fillTables } from '../pageTables'
import { KEY_TABLES } from './tables'

await fillTables(KEY_TABLES, null, { page: 'docs/studies.md' })
