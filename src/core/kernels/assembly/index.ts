export { walkCurved } from './curvedPass'
export { walkStraight } from './straightPass'
export { weighPicks } from './tile'
