import { dirname, join } from 'node:path';
import { InputError, LIMITS } from '@stc/core';
import { decodeText } from '@stc/core/encoding';
import { warn } from '@stc/core/internal';
import { parseCollection } from '../sigmf/metadata.js';
import { Dataset, readMetadata } from './dataset.js';
import type { Folder } from './folder.js';

/** Opens the recordings of a SigMF collection, whose channels are the antennas of one capture. */
export function openCollection(folder: Folder, given: string): Dataset[] {
  const { name: path, bytes } = readMetadata(folder, given);
  const datasets: Dataset[] = [];
  try {
    for (const { name, hash } of parseCollection(decodeText(bytes), path)) {
      const dataset = new Dataset(folder, join(dirname(path), name));
      datasets.push(dataset);
      if (hash && hash.toLowerCase() !== dataset.hash) {
        warn(`${dataset.paths.meta} has changed since ${path} was written.`);
      }
    }
    requireOneCapture(datasets, path);
    return datasets;
  } catch (error) {
    for (const dataset of datasets) dataset.close();
    throw error;
  }
}

function requireOneCapture(datasets: readonly Dataset[], path: string): void {
  const valuesOf = (field: (dataset: Dataset) => unknown): unknown[] =>
    [...new Set(datasets.map(field))].filter((value) => value !== undefined);
  const channels = datasets.reduce((sum, { metadata }) => sum + metadata.channels, 0);
  if (channels > LIMITS.antennas) {
    throw new InputError(
      `${path} has ${channels} channels, and a link has at most ${LIMITS.antennas} antennas.`,
    );
  }
  if (valuesOf(({ paths }) => paths.data).length < datasets.length) {
    throw new InputError(`${path} lists one data file twice.`);
  }
  const rates = valuesOf(({ metadata }) => metadata.sampleRate);
  if (rates.length > 1) {
    throw new InputError(
      `The recordings of ${path} have different sample rates: ${rates.join(', ')}.`,
    );
  }
  const starts = valuesOf(({ metadata }) => metadata.firstSample);
  if (starts.length > 1) {
    warn(
      `The recordings of ${path} differ in core:offset (${starts.join(', ')}). They are taken to start together.`,
    );
  }
  const lengths = valuesOf(({ samples, metadata }) => Math.floor(samples / metadata.channels));
  if (lengths.length > 1) {
    warn(
      `The recordings of ${path} differ in length (${lengths.join(', ')} samples). The shortest counts.`,
    );
  }
}
