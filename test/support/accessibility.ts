import axe from 'axe-core'

/** By all of axe's default rules: WCAG 2.1 A and AA, and its best practices. */
export async function faultsOn(page) {
  const faults = []
  await page.evaluate(axe.source)
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme })
    const { violations } = await page.evaluate(() =>
      window.axe.run({ preload: false, resultTypes: ['violations'] }),
    )
    faults.push(...violations.map(({ id, nodes }) => `${colorScheme} ${id}: ${nodes[0].html}`))
  }
  return faults
}
