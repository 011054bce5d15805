/*
 * @stc/results knows no schemes, so its set-ups hold descriptions of any shape. Here the same types
 * and functions carry the catalog's descriptions.
 */
import type { TransceiverSource } from '@stc/catalog';
import type { ChannelSource } from '@stc/catalog/node';
import * as results from '@stc/results';

export interface Setup extends results.Setup {
  scheme?: TransceiverSource;
  channel?: ChannelSource;
}

export type SimulatedCurve = results.SimulatedCurve<Setup>;
export type Curve = results.Curve<Setup>;
export type Results<C extends Curve = Curve> = results.Results<C>;
export type MergeInput = results.MergeInput<SimulatedCurve>;
export type Merged = results.Merged<SimulatedCurve>;

/** Reads the text of a results file. Fields that it does not know are kept. */
export const parseResults = results.parseResults as (text: string) => Results;

/** Refuses results that lack what resuming, merging and running again need. */
export const requireSimulated = results.requireSimulated as (
  results: results.Results,
) => Results<SimulatedCurve>;

/** Adds up the shards of each scheme. No frame counts twice. */
export const mergeCurves: (inputs: readonly MergeInput[]) => Merged = results.mergeCurves;
