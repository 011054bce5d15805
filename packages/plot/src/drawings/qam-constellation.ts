import type { Constellation, LatticeSignalSet } from '@stc/core';
import type { Child } from '../svg/markup.js';
import { pen } from '../svg/pens.js';
import { circle } from '../svg/shapes.js';
import { subscript, text } from '../svg/text.js';
import type { Drawing } from './drawing.js';
import { withKey } from './key.js';
import { panelGrid, planeFor, pointsOf, type Plane } from './plane.js';

/** Each distinct QAM of an inner code: with its bit labels, or with its cosets under a partition. */
export function drawQam({ constellations, partition }: LatticeSignalSet): Drawing {
  const kinds = [...new Map(constellations.map((one) => [one.name, one])).values()];
  const all = kinds.flatMap((one) => pointsOf(one.points));
  const levels = 1 + 2 * Math.max(...all.flat());
  const bits = Math.max(...kinds.map((one) => one.bits));
  const pitch = partition
    ? Math.max(24, 240 / levels)
    : Math.max(7 * bits + 6, Math.min(100, 260 / levels));
  const plane = planeFor(all, Math.max(200, levels * pitch + 8), pitch / 2 + 4);

  const panels = kinds.map((kind) => {
    const symbols = constellations.flatMap((one, i) =>
      one.name === kind.name ? `s${subscript(i + 1)}` : [],
    );
    const heading = kinds.length > 1 ? `${kind.name}: ${symbols.join(', ')}` : kind.name;
    return { heading, content: [plane.axes, (partition ? cosetMarks : labelMarks)(kind, plane)] };
  });
  const picture = panelGrid(panels, plane.side, 2);
  if (!partition)
    return {
      ...picture,
      caption: 'Each point stands over its bits. Neighbours are one unit apart.',
    };
  const key = [0, 1, 2, 3].map((coset) => ({
    sample: pen(coset).marker(0, 0),
    label: coset.toString(2).padStart(2, '0'),
  }));
  return {
    ...withKey(picture, key),
    caption:
      'A marker gives the two coset bits of a point: the parity of its column, then of its row, both counted from 0 at the lower left. Uncoded bits choose among the points with one marker.',
  };
}

function labelMarks({ points, bits }: Constellation, plane: Plane): Child {
  return pointsOf(points).map((point, label) => {
    const [x, y] = plane.at(point);
    return [
      circle([x, y], 3.5),
      text(x, y + 13, label.toString(2).padStart(bits, '0'), { anchor: 'middle', size: 10 }),
    ];
  });
}

function cosetMarks({ points, grid }: Constellation, plane: Plane): Child {
  const parity = (value: number, levels = 1): number => Math.round(value + (levels - 1) / 2) & 1;
  return pointsOf(points).map((point) =>
    pen(2 * parity(point[0], grid?.columns) + parity(point[1], grid?.rows)).marker(
      ...plane.at(point),
      56,
    ),
  );
}
