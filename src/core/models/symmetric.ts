import { EigenvalueDecomposition, Matrix } from 'ml-matrix'

/** A smaller eigenvalue counts as 0. */
const SINGULAR = 1e-10

/**
 * The pseudo-inverse of a symmetric matrix whose diagonal is at most about 1. It uses eigenvalues, since the library's
 * singular value decomposition can loop for ever on a singular matrix.
 */
export function invertSymmetric(matrix: Matrix): { inverse: Matrix; isSingular: boolean } {
  const { realEigenvalues: values, eigenvectorMatrix: vectors } = new EigenvalueDecomposition(matrix, {
    assumeSymmetric: true,
  })
  const inverted = Matrix.diag(values.map((value) => (value < SINGULAR ? 0 : 1 / value)))
  return {
    inverse: vectors.mmul(inverted).mmul(vectors.transpose()),
    isSingular: values.some((value) => value < SINGULAR),
  }
}
