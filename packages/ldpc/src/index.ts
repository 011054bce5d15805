export { ldpcCode, type LdpcCode, type LdpcDefinition } from './code.js';
export type { LdpcDecoder } from './decoder/decoder.js';
export type { LdpcDecoding } from './decoder/settings.js';
export type { ParityCheckMatrix, ParityCheckMatrixLike } from './matrix.js';
export { nrLdpc, type NrLdpcOptions } from './nr/code.js';
export { nrTransport, type NrTransport, type NrTransportOptions } from './nr/transport.js';
export { nearestTransportBlock } from './nr/segmentation.js';
export * from './nonbinary/index.js';
export * from './formats/index.js';
