export const CHANNELS = {
  call: 'workbench:call',
  progress: 'workbench:progress',
  cancel: 'workbench:cancel',
  save: 'workbench:save',
  placeOf: 'desktop:placeOf',
  listening: 'desktop:listening',
  message: 'desktop:message',
  close: 'desktop:close',
} as const
