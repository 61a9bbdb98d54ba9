/** Made from docs/ by scripts/helpPages.ts. */
declare module 'virtual:help-sections' {
  const sections: readonly import('@core/manual').HelpSection[]
  export default sections
}
