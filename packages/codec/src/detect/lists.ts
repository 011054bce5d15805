import { InputError, type Detector, type DetectorSetup, type OpenDetector } from '@stc/core';
import { detectorFor } from './choose.js';

/** What the receiver of a graph code asks of a detector. */
export type PointLister = Pick<OpenDetector, 'receive' | 'nodes' | 'limitHits'> &
  Required<Pick<OpenDetector, 'findNearest' | 'listPoints'>>;

/** Opens any detector, given by its name or as an object, for nearest points and lists. */
export function openLister(decoder: string | Detector, setup: DetectorSetup): PointLister {
  const detector = detectorFor(decoder);
  const open = detector.open(setup);
  if (open.findNearest && open.listPoints) return open as PointLister;
  throw new InputError(
    `A graph code needs lists of points, and the detector "${detector.name}" gives none.`,
  );
}
