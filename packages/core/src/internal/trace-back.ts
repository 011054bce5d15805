import type { Trellis } from '../contracts/trellis.js';

/** Writes the path that ends in `state`. `survivors` holds the winning branch, as `[step][state]`. */
export function traceBack(
  { states, inputs, label }: Trellis,
  survivors: Int32Array,
  state: number,
  path: { start: number; readonly inputs: Int32Array; readonly labels: Int32Array },
): void {
  for (let step = path.inputs.length - 1; step >= 0; step--) {
    const branch = survivors[step * states + state];
    path.inputs[step] = branch % inputs;
    path.labels[step] = label[branch];
    state = Math.floor(branch / inputs);
  }
  path.start = state;
}
