import { productName, version } from '../../package.json'

export const PRODUCT = { name: productName, version }
