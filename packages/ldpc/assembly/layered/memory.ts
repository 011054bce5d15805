// A quad is four checks of one degree, one in each lane. An edge is one bit of each of the four.
// A layer is a row of quads that share no bit.

export let quads: i32 = 0;
export let layers: i32 = 0;
export let columns: i32 = 0;
export let codeBits: i32 = 0;
export let messageBits: i32 = 0;

export let sent: usize = 0; // i32[code bit], its column
export let messageColumns: usize = 0; // i32[message bit]
export let llrs: usize = 0; // f64[code bit]
export let message: usize = 0; // u8[message bit]
export let layerQuads: usize = 0; // i32[layer], how many
export let degrees: usize = 0; // i32[quad]
export let taps: usize = 0; // i32[edge][lane], columns times 4. Adjacent ones are [first, −1, −1, −1]
export let constants: usize = 0; // f32[constant][lane], as src/decoder/arithmetic.ts lists them
export let priors: usize = 0; // f32[column]
export let posteriors: usize = 0; // f32[column]
export let extrinsics: usize = 0; // f32[column]
export let messages: usize = 0; // f32[edge][lane]
export let scratch: usize = 0; // f32[edge of this layer][5][lane]

/** The four entries of `values` that the taps at `tap` name. */
// @inline
export function gather(values: usize, tap: usize): v128 {
  const first = values + load<i32>(tap);
  const second = load<i32>(tap, 4);
  if (second < 0) return v128.load(first);
  const two = v128.load32_lane(values + second, v128.load32_zero(first), 1);
  const three = v128.load32_lane(values + load<i32>(tap, 8), two, 2);
  return v128.load32_lane(values + load<i32>(tap, 12), three, 3);
}

// @inline
export function scatter(values: usize, tap: usize, lanes: v128): void {
  const first = values + load<i32>(tap);
  const second = load<i32>(tap, 4);
  if (second < 0) {
    v128.store(first, lanes);
  } else {
    v128.store32_lane(first, lanes, 0);
    v128.store32_lane(values + second, lanes, 1);
    v128.store32_lane(values + load<i32>(tap, 8), lanes, 2);
    v128.store32_lane(values + load<i32>(tap, 12), lanes, 3);
  }
}
