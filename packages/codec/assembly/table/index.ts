// The tuned twin of src/decode/table-detector.ts, and the search of src/decode/table-search.ts.
export { steps, tx, uses, rx, coherence, labels, size, groups, slots } from './memory';
export { columns, partOf, gains, samples, faded, fadedBy, parts, floors, stepIn } from './memory';
export { metrics, chosen, members } from './memory';
export { states, inputs, edges, flagsAt, flags, costs, measuredAt, survivors } from './memory';
export { droppedExcess, floorTotal, prunedPass } from './pruned';
export { measure, readMembers } from './subsets';
