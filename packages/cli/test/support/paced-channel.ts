import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Slow Rayleigh fading that the environment can slow down or break, without changing a count.
 * PACE_MS is a pause in each frame. FAULT, `throw` or `exit`, strikes at frame 40.
 */
const SOURCE = `import { rayleigh } from '@stc/channel';
const { PACE_MS, FAULT } = process.env;
const idle = new Int32Array(new SharedArrayBuffer(4));
export default {
  name: 'paced',
  rx: 2,
  open(shape) {
    const open = rayleigh().open(shape);
    return {
      transmit(sent, n0, random) {
        if (PACE_MS) Atomics.wait(idle, 0, 0, Number(PACE_MS));
        if (random.frame === 40 && FAULT === 'throw') throw new Error('my own bug');
        if (random.frame === 40 && FAULT === 'exit') process.exit(3);
        return open.transmit(sent, n0, random);
      },
    };
  },
};
`;

export function writePacedChannel(folder: string): void {
  writeFileSync(join(folder, 'paced.mjs'), SOURCE);
}
