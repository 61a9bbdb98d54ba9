export const CHANNELS = {
  call: 'workbench:call',
  progress: 'workbench:progress',
  cancel: 'workbench:cancel',
  save: 'workbench:save',
} as const
