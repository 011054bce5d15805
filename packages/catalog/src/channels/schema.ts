import { CORRELATION_LEVELS, FIXED_PROFILES, SCALED_PROFILES } from '@stc/channel/internal';
import { hasFreePrefix } from '@stc/channel/internal';
import { InputError, LIMITS } from '@stc/core';
import { nearestName } from '@stc/core/internal';
import { z } from 'zod';
import { matrixSchema } from '../schemes/parts/matrices.js';
import { validate } from '../validate.js';

const FORMAT = 'stc-channel';
const VERSION = 2;

const count = z.int().min(1);
const antennas = count.max(LIMITS.antennas);
const correlation = z.union([z.number().min(-1).max(1), z.enum(CORRELATION_LEVELS), matrixSchema], {
  error: 'expected a number from -1 to 1, low, medium, high, or a matrix',
});

/** What can be added to any model. */
const effects = {
  correlation: correlation.optional(),
  txCorrelation: correlation.optional(),
  rxCorrelation: correlation.optional(),
  k: z.number().min(0).optional(),
  pilots: count.optional(),
  pilotSpacing: count.optional(),
  comb: count.optional(),
  estimator: z.enum(['ls', 'mmse']).optional(),
  estimateError: z.number().min(0).optional(),
  phaseOffset: z.number().optional(),
};

const head = {
  format: z.literal(FORMAT).optional(),
  version: z.literal([1, VERSION]).optional(),
  model: z.string(),
  rx: antennas.optional(),
};

const doppler = z.number().min(0).max(0.5);

const ofdm = {
  profile: z.enum([...FIXED_PROFILES, ...SCALED_PROFILES, 'custom']).optional(),
  spread: z.number().positive().optional(),
  delays: z.array(z.number().min(0)).min(1).optional(),
  powers: z.array(z.number()).min(1).optional(),
  allocation: z.enum(['time', 'frequency']).optional(),
  interleave: z.boolean().optional(),
  subcarriers: count.optional(),
  spacing: z.number().positive().optional(),
  prefix: z.int().min(0).optional(),
  doppler: doppler.optional(),
  path: z.enum(['subcarrier', 'waveform']).optional(),
};

const measured = {
  tx: antennas,
  fading: z
    .union([z.enum(['slow', 'fast']), count], { error: 'expected slow, fast or a block length' })
    .optional(),
  normalize: z.boolean().optional(),
  // A schema of lists would copy millions of numbers. `measured` checks each of them.
  gains: z.custom<number[]>(Array.isArray, { error: 'expected a list of numbers' }),
};

const common = z.strictObject({ ...head, ...effects });

const MODELS = {
  slow: common.extend({ model: z.literal('slow') }),
  fast: common.extend({ model: z.literal('fast') }),
  awgn: common.extend({ model: z.literal('awgn') }),
  block: common.extend({ model: z.literal('block'), length: count }),
  rician: common.extend({ model: z.literal('rician'), k: z.number().min(0) }),
  doppler: common.extend({ model: z.literal('doppler'), doppler }),
  ofdm: common.extend({ model: z.literal('ofdm'), ...ofdm }),
  measured: common.extend({ model: z.literal('measured'), ...measured }),
};

const effectsSchema = z.strictObject(effects);

export type Model = keyof typeof MODELS;

/** A channel as plain JSON: a model, its parameters, and any effects. It refers to no file. */
export type ChannelDescription = z.output<(typeof MODELS)[Model]>;

/** Correlation, a line of sight, estimated gains and a phase offset, which are applied in that order. */
export type ChannelEffects = z.output<typeof effectsSchema>;

export function requireModel(name: unknown, source: string): Model {
  if (typeof name === 'string' && Object.hasOwn(MODELS, name)) return name as Model;
  const names = Object.keys(MODELS);
  const list = `The models are ${names.join(', ')}.`;
  if (typeof name !== 'string' || name === '') {
    throw new InputError(`${source}: the model is missing. ${list}`);
  }
  const near = nearestName(name, [...names, ...Object.keys(SYNONYMS)]);
  throw new InputError(
    `${source}: there is no model "${name.slice(0, 60)}"; did you mean "${SYNONYMS[near] ?? near}"? ${list}`,
  );
}

/** Names that people try, and what to suggest for them. */
const SYNONYMS: Readonly<Record<string, string>> = {
  rayleigh: 'slow',
  'quasi-static': 'slow',
  jakes: 'doppler',
  kronecker: 'slow:correlation=0.5',
  epa: 'ofdm:epa',
  eva: 'ofdm:eva',
  etu: 'ofdm:etu',
  ...Object.fromEntries(SCALED_PROFILES.map((name) => [name, `ofdm:${name},spread=300`])),
};

/**
 * Checks the fields of a description, and puts them in one order with `format`, `version` and `rx`
 * filled in, so that equal channels have equal records. The version is the earliest that has their
 * meaning. Errors call it `source`.
 */
export function checkChannel(value: unknown, source: string): ChannelDescription {
  const fields = Object(value) as Record<string, unknown>;
  const { format = FORMAT, version = VERSION, rx = 2 } = fields;
  if (format !== FORMAT) {
    throw new InputError(`${source}: format: expected "${FORMAT}", not ${JSON.stringify(format)}.`);
  }
  if (typeof version === 'number' && version > VERSION) {
    throw new InputError(
      `${source} is ${FORMAT} version ${version}, but this release reads version ${VERSION}. Update stc.`,
    );
  }
  const schema = MODELS[requireModel(fields.model, source)];
  const description = validate(schema, given({ ...fields, format, version, rx }), source);
  if (description.phaseOffset === 0) delete description.phaseOffset;
  if (!hasFreePrefix(description)) description.version = 1;
  return description;
}

export function checkEffects(value: object, source: string): ChannelEffects {
  const checked = validate(effectsSchema, given(value), source);
  if (checked.phaseOffset === 0) delete checked.phaseOffset;
  return checked;
}

/** The fields that have a value. */
export function given(fields: object): Record<string, unknown> {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}
