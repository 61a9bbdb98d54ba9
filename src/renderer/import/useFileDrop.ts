import { ref } from 'vue'

export function useFileDrop(open: (files: File[]) => Promise<void>) {
  const isOver = ref(false)
  const forFiles = (act: (files: File[]) => void) => (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return
    event.preventDefault()
    act([...event.dataTransfer.files])
  }
  const listeners = {
    dragover: forFiles(() => (isOver.value = true)),
    dragleave: forFiles(() => (isOver.value = false)),
    drop: forFiles((files) => {
      isOver.value = false
      void open(files)
    }),
  }
  return { isOver, listeners }
}
