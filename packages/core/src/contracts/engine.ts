/** Which twin runs: the tuned WebAssembly kernel, or plain TypeScript. They decide alike. */
export type Engine = 'wasm' | 'plain';
