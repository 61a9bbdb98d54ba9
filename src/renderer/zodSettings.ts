import * as z from 'zod'

// The page's content policy forbids generated code, which zod would otherwise try when the first schema is made.
z.config({ jitless: true })
