import { existsSync } from 'node:fs'
import { InputError } from '@core/errors'
import type { Layout } from '../layout'
import { writeBytes } from '../service/disk'
import { templateFrom } from '../service/studyFiles'
import type { Workbench } from '../service/workbench'

export async function writeTemplate(workbench: Workbench, path: string, layout: Layout): Promise<void> {
  if (!/\.xlsx$/i.test(path)) throw new InputError(`${path} cannot be the template. End the name in .xlsx.`)
  if (existsSync(path))
    throw new InputError(`${path} exists already, and is never overwritten. Choose another name.`)
  await writeBytes(path, await templateFrom(workbench, layout.exampleStudy))
  console.error(`Wrote ${path}`)
}
