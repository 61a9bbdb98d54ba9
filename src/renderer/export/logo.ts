/** In pixels. That is sharp at the size at which a logo prints, and keeps the project small. */
const LARGEST = { width: 800, height: 240 }

const dataUrlOf = (file: File): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(reader.result as string)
    reader.onerror = reject
    reader.readAsDataURL(file)
  })

/** Redraws any picture that a browser reads as a PNG, which every format of report can hold. */
export async function logoFrom(file: File): Promise<string> {
  const image = new Image()
  image.src = await dataUrlOf(file)
  await image.decode()
  const fit = Math.min(LARGEST.width / image.width, LARGEST.height / image.height)
  // A drawing stays sharp when it is enlarged, and a photograph would gain nothing.
  const scale = file.type === 'image/svg+xml' ? fit : Math.min(1, fit)
  const canvas = document.createElement('canvas')
  canvas.width = Math.ceil(image.width * scale)
  canvas.height = Math.ceil(image.height * scale)
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height)
  return canvas.toDataURL('image/png')
}
