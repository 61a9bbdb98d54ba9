import { assetsFor } from '../../src/main/service/reportAssets'
import { workbenchInThisThread } from './service'

/** The assets for a report on a computer whose only fonts are in these folders. */
export const assetsWith = (folders, report, written = []) =>
  assetsFor(report, workbenchInThisThread().workbench.runner(), written, folders)
