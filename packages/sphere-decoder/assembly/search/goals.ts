// The tuned twin of src/plain/goals.ts. Each `reach…` takes a point and returns the new radius.
import {
  columnCount,
  indices,
  labels,
  listedDistances,
  listedLabels,
  places,
  points,
  syndromes,
  vectors,
} from './memory';

export let nearest: f64 = 0;
export let runnerUp: f64 = 0;
export let listed: i32 = 0;
let target: i32 = 0;

export function clearGoals(vector: i32): void {
  target = vector;
  nearest = runnerUp = Infinity;
  listed = 0;
}

export function reachNearest(distance: f64, syndrome: i32): f64 {
  runnerUp = nearest;
  nearest = distance;
  store<i32>(syndromes + (target << 2), syndrome);
  const step = vectors << 2;
  const end = indices + (columnCount << 2);
  for (let from = indices, to = points + (target << 2); from < end; from += 4, to += step) {
    store<i32>(to, load<i32>(from));
  }
  return distance;
}

export function reachLabel(distance: f64, label: i32, radius: f64): f64 {
  let place = load<i32>(places + (label << 2));
  let before = radius;
  if (place >= listed || load<i32>(listedLabels + (place << 2)) != label) {
    place = listed++;
    store<i32>(places + (label << 2), place);
    store<i32>(listedLabels + (place << 2), label);
  } else {
    before = load<f64>(listedDistances + (place << 3));
  }
  if (distance < before) store<f64>(listedDistances + (place << 3), distance);
  if (listed < labels || before != radius) return radius;
  let worst = f64x2.splat(0);
  for (let i = 0; i < labels; i++) {
    worst = f64x2.pmax(worst, v128.load64_splat(listedDistances + (i << 3)));
  }
  return f64x2.extract_lane(worst, 0);
}
