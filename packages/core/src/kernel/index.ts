/**
 * Loads the WebAssembly kernels of the @stc packages. This entry point serves those packages, and
 * is no part of the interface for other programs.
 * @module
 */

type View = Float64Array | Float32Array | Int32Array | Uint32Array | Int16Array | Uint8Array;

export interface Region<V extends View> {
  readonly type: {
    new (buffer: ArrayBuffer, offset: number, length: number): V;
    readonly BYTES_PER_ELEMENT: number;
  };
  readonly length: number;
  readonly values?: ArrayLike<number>;
}

/** Makes regions of one type: from a length, of zeros, or from values, with a copy of them. */
function regionOf<V extends View>(
  type: Region<V>['type'],
): (content: number | ArrayLike<number>) => Region<V> {
  return (content) =>
    typeof content === 'number'
      ? { type, length: content }
      : { type, length: content.length, values: content };
}

export const f64 = regionOf<Float64Array>(Float64Array);
export const f32 = regionOf<Float32Array>(Float32Array);
export const i32 = regionOf<Int32Array>(Int32Array);
export const u8 = regionOf<Uint8Array>(Uint8Array);

/** Arrays and numbers by name. */
export type Layout = Record<string, Region<View> | number>;

export type Arrays<L extends Layout> = {
  readonly [K in keyof L as L[K] extends number ? never : K]: L[K] extends Region<infer V>
    ? V
    : never;
};

export interface Kernel<Calls> {
  /**
   * Makes an instance with a memory of its own. The kernel exports a mutable global for each name
   * in the layout, which receives that number or the address of that array. Arrays start on
   * 64-byte boundaries.
   */
  instantiate<L extends Layout>(layout: L): { calls: Calls; arrays: Arrays<L> };
}

const PAGE = 65_536;
/** Addresses below this belong to the kernel's own constants. */
const FIRST_ADDRESS = 4096;

/** Wraps base64 WebAssembly code, which is compiled when first needed. */
export function kernel<Calls>(code: string): Kernel<Calls> {
  let module: WebAssembly.Module | undefined;
  return {
    instantiate<L extends Layout>(layout: L) {
      module ??= new WebAssembly.Module(Uint8Array.from(atob(code), (c) => c.charCodeAt(0)));
      const values = new Map<string, number>();
      const placed: [string, Region<View>, number][] = [];
      let end = FIRST_ADDRESS;
      for (const [name, entry] of Object.entries(layout)) {
        values.set(name, typeof entry === 'number' ? entry : end);
        if (typeof entry === 'number') continue;
        placed.push([name, entry, end]);
        end += 64 * Math.ceil((entry.length * entry.type.BYTES_PER_ELEMENT) / 64);
      }
      // Growing a memory detaches its buffer, after which V8 checks every typed array at each access.
      const memory = new WebAssembly.Memory({ initial: Math.ceil(end / PAGE) });
      const { exports } = new WebAssembly.Instance(module, { env: { memory } });
      for (const [name, value] of values) {
        const global = exports[name] as WebAssembly.Global | undefined;
        if (!global) throw new Error(`The kernel exports no global named ${name}.`);
        global.value = value;
      }
      const views = placed.map(([name, region, at]) => {
        const view = new region.type(memory.buffer, at, region.length);
        if (region.values) view.set(region.values);
        return [name, view];
      });
      return { calls: exports as Calls, arrays: Object.fromEntries(views) as Arrays<L> };
    },
  };
}
