/** `LEVEL` of src/soft/tree.ts, and then what the plain twin keeps in arrays of its own. */
@unmanaged
export class Level {
  first: i32;
  end: i32;
  syndrome: i32;
  rule: i32;
  table: i32;
  stride: i32;
  partner: i32;
  firstPlace: i32;
  endPlace: i32;
  index: i32;
  /** The addresses of its row of `tree` from the coupling on, and of its row of `centres`. */
  coupling: usize;
  centres: usize;
  weight: f64;
  taken: f64;
  open: f64;
  radius: f64;
}

export const LEVEL_BYTES: i32 = 80;

// @inline
export function levelAt(address: usize): Level {
  return changetype<Level>(address);
}

/** Unlike `max`, this spends nothing on NaN. */
// @inline
export function greater(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0);
}
