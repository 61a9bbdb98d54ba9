/** The `assembly` folder as WebAssembly. The build writes binary.js. */
export declare const BINARY: Uint8Array
