// This declaration is for the linter, which cannot see into components. vue-tsc reads their real types.
declare module '*.vue' {
  const component: import('vue').Component
  export default component
}
