// `LEVEL` and `PLACE` of src/soft/tree.ts. After their fields comes what the plain twin keeps in
// arrays of its own.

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
  weight: f64;
  taken: f64;
  open: f64;
  radius: f64;
  // Addresses: of what the fields above point to, and of its rows of couplings and centres.
  values: usize;
  valuesEnd: usize;
  words: usize;
  partnerLevel: Level;
  places: usize;
  placesEnd: usize;
  coupling: usize;
  centres: usize;
}

/** Each vector holds the slots of the bit's two values. */
@unmanaged
export class Place {
  bit: i32;
  wordMask: i32;
  syndromeMask: i32;
  /** The bit's value on the path. */
  value: i32;
  costs: v128;
  bounds: v128;
  least: v128;
  reach: v128;
}

export const LEVEL_BYTES: i32 = 104;
export const PLACE_BYTES: i32 = 80;

/** Unlike `max`, this spends nothing on NaN. */
// @inline
export function greater(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0);
}
