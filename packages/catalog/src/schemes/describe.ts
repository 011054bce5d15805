import {
  InputError,
  isInputError,
  type LatticeSignalSet,
  type Scheme,
  type TableSignalSet,
} from '@stc/core';
import { assemble } from './build.js';
import { catalogScheme, schemeNames } from './names.js';
import { describeConstellations } from './parts/constellation.js';
import { describeInner } from './parts/inner.js';
import { describePartition } from './parts/partition.js';
import { guessPskTable } from './parts/psk-table.js';
import { recoverPolynomials } from './parts/recover-trellis.js';
import { describeFraming, signalTables } from './parts/signals.js';
import { trellisTables } from './parts/trellis.js';
import { sameSignals, sameTrellis } from './same.js';
import { HEADER, type SchemeDescription } from './schema.js';

/** A table of up to this many numbers reads better than a name. */
const SHORT_TABLE = 32;

const NONE = 'has no description';

export interface DescribeOptions {
  /** Write out the matrices, vectors and tables that a name would otherwise stand for. */
  readonly expand?: boolean;
}

/**
 * A description, free of references to files, from which `buildScheme` makes the same codewords.
 * A scheme with a framing or modulator of its own has none, and is refused.
 */
export function describeScheme(
  nameOrScheme: string | Scheme,
  { expand = false }: DescribeOptions = {},
): SchemeDescription {
  const scheme = typeof nameOrScheme === 'string' ? catalogScheme(nameOrScheme) : nameOrScheme;
  if (!isScheme(scheme)) throw new InputError("describeScheme takes a scheme, or a scheme's name.");
  const { name, signals, frameLength } = scheme;
  return withoutDescription(name, () => {
    const parts =
      signals.kind === 'lattice'
        ? latticeParts(scheme, signals, expand)
        : tableParts(scheme, signals, expand);
    const description = { ...HEADER, name, ...parts, frameLength };
    if (!sameScheme(assemble(description), scheme)) {
      throw new InputError('it differs from the scheme that its parts make');
    }
    return description;
  });
}

/** Runs `describe`, and words what it refuses as the reason why `name` has no description. */
export function withoutDescription<Description>(
  name: string,
  describe: () => Description,
): Description {
  try {
    return describe();
  } catch (error) {
    if (!isInputError(error) || error.message.includes(NONE)) throw error;
    throw new InputError(
      `The scheme "${name}" ${NONE}: ${error.message.replace(/\.$/, '')}. Export it from a module, and give the module's path.`,
    );
  }
}

export function isScheme(value: unknown): value is Scheme {
  const { name, trellis, signals, framing } = Object(value) as Partial<Scheme>;
  return (
    typeof name === 'string' &&
    ArrayBuffer.isView(trellis?.next) &&
    typeof signals?.modulate === 'function' &&
    typeof framing?.open === 'function'
  );
}

function sameScheme(a: Scheme, b: Scheme): boolean {
  return (
    a.framing === b.framing &&
    a.bpcu === b.bpcu &&
    Math.abs(a.energy / b.energy - 1) < 1e-12 &&
    sameTrellis(a.trellis, b.trellis) &&
    sameSignals(a.signals, b.signals)
  );
}

function latticeParts(
  { trellis, framing }: Scheme,
  signals: LatticeSignalSet,
  expand: boolean,
): SchemeDescription {
  const { partition } = signals;
  const { inner, constellations } = signals.source ?? signals;
  return {
    inner: describeInner(inner, expand),
    constellation: describeConstellations(constellations),
    ...(partition && { partition: describePartition(partition, inner.name, expand) }),
    ...(signals.labels > 1 && { trellis: recoverPolynomials(trellis) ?? trellisTables(trellis) }),
    ...describeFraming(framing),
  };
}

function tableParts(scheme: Scheme, signals: TableSignalSet, expand: boolean): SchemeDescription {
  const { name, trellis, framing } = scheme;
  const pskTable = expand ? undefined : guessPskTable(trellis, signals);
  if (pskTable && sameScheme(assemble(pskTable), scheme)) return pskTable;
  const named = !expand && schemeNames().includes(name) ? catalogScheme(name) : undefined;
  const borrowsTrellis =
    named && trellis.next.length > SHORT_TABLE && sameTrellis(named.trellis, trellis);
  const borrowsSignals =
    named && signals.points.length > SHORT_TABLE && sameSignals(named.signals, signals);
  return {
    signals: borrowsSignals ? name : signalTables(signals),
    trellis: recoverPolynomials(trellis) ?? (borrowsTrellis ? name : trellisTables(trellis)),
    ...describeFraming(framing),
  };
}
