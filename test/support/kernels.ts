/** The unit tests can then run before any build, and never on stale kernels. */
export async function setup() {
  await import('../../scripts/buildKernels.js')
}
