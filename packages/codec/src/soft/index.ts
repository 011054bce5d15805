export {
  createSoftDecoder,
  payloadLlrs,
  type SoftDecoded,
  type SoftDecoder,
  type SoftDecoderOptions,
  type SoftReceptionOptions,
} from './soft-decoder.js';
