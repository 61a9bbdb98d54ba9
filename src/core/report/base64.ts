const CHUNK = 0x6000

/** In chunks whose length divides by three, so that the pieces join up. */
export function base64Of(bytes: Uint8Array): string {
  let text = ''
  for (let at = 0; at < bytes.length; at += CHUNK)
    text += btoa(String.fromCharCode(...bytes.subarray(at, at + CHUNK)))
  return text
}
