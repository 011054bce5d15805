export * from './matrices';
export * from './modulate';
export * from './members';
export {
  cosetPieces,
  fields,
  pieceFields,
  pieceMasks,
  pieceShifts,
  steps,
  symbols,
  tableStarts,
} from './pieces';
export { applyTaps, inputs, outputs, tapColumns, tapRows, taps, vectors } from './taps';
