import type { TableSignalSet } from '@stc/core';
import { createViterbi } from '@stc/trellis';
import type { DecoderSetup, FrameDecoder } from './frame-decoder.js';
import { plainTableDetector } from './table-detector.js';
import { tunedTableDetector } from './tuned-table-detector.js';

/** Exact maximum likelihood on a listed signal set: Viterbi on the distance to each subset. */
export function tableDecoder(setup: DecoderSetup<TableSignalSet>): FrameDecoder {
  const { scheme, framing, engine } = setup;
  const viterbi = createViterbi(scheme.trellis, framing, { engine });
  const detector = (engine === 'wasm' ? tunedTableDetector : plainTableDetector)(setup);
  return {
    decode(reception, path) {
      detector.receive(reception);
      let best = detector.search?.();
      if (!best) {
        detector.measure(viterbi.metrics);
        best = viterbi.run();
      }
      path.start = best.start;
      path.inputs.set(best.inputs);
      detector.readMembers(best.labels, path.members);
      return false;
    },
  };
}
