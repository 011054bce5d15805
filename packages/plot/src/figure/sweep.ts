import { InputError } from '@stc/core';
import type { Curve, Labelled } from '@stc/results';
import { byNameAlone, detailsWithout, settingName } from '@stc/results/internal';
import { labelled, legendLabels, type Aligned } from '../curves/compare.js';
import { isCurve } from '../curves/from-curve.js';
import { MEASURE_TITLES } from '../curves/measure.js';
import type { PlotOptions } from '../curves/options.js';
import { quoted, type Series } from '../curves/series.js';
import { PEN_COUNT } from '../svg/pens.js';
import { numeral, scientific } from '../svg/text.js';
import { joined, type Axis, type Dot, type Figure, type Line } from './figure.js';
import { extent, logAxis, padded, rateDot, snrAxis } from './ranges.js';

type Value = number | string;

/** Curves that differ in the setting alone, by their indices. A curve without it stands alone. */
interface Family extends Labelled {
  readonly members: number[];
  readonly theory?: boolean;
}

const MOST_TICKS = 10;
const SAME_DB = 0.005;

/** The SNR that is needed for an error rate, or the error rate at some SNRs, against a setting. */
export function sweepFigure(
  curves: readonly (Curve | Series)[],
  aligned: Aligned,
  options: PlotOptions,
): Figure {
  const { series, crossings, measure } = aligned;
  const { gainAt } = options;
  const setting = settingName(String(options.against));
  const values = series.map(({ settings = {} }) => new Map(Object.entries(settings)).get(setting));
  if (values.every((value) => value === undefined)) throw noSuchSetting(setting, series);
  const { axis: x, place, isOrdered } = settingAxis(values, options.settingTitle ?? setting);

  const neededSnr = (i: number): Dot[] => {
    const { snrDb, snrLow: low, snrHigh: high } = crossings[i];
    return snrDb === undefined ? [] : [{ x: place(values[i]), y: snrDb, low, high }];
  };
  const rateAt = (snrDb: number, i: number): Dot[] =>
    series[i].points
      .filter((point) => Math.abs(point.snrDb - snrDb) < SAME_DB)
      .flatMap((point) => rateDot(place(values[i]), point));
  const families = familiesOf(curves, series, setting, values);
  const strands =
    gainAt !== undefined
      ? families.map((family) => ({ ...family, dots: family.members.flatMap(neededSnr) }))
      : snrsOf(series, options.atSnr).flatMap((snrDb) =>
          families.map((family) => ({
            ...family,
            name: `${family.name}, ${numeral(snrDb)} dB`,
            dots: family.members.flatMap((i) => rateAt(snrDb, i)),
          })),
        );
  const drawn = strands.filter(({ dots }) => dots.length > 0);
  if (drawn.length > PEN_COUNT) {
    throw new InputError(`That makes ${drawn.length} lines. Choose a few SNRs with \`atSnr\`.`);
  }

  const lines = legendLabels(drawn, options.labels).map((label, i): Line => {
    const dots = drawn[i].dots.toSorted((a, b) => a.x - b.x);
    if (!Number.isNaN(dots[0].x)) {
      const line = joined(label, dots);
      if (!isOrdered) return { ...line, firm: [], pale: [] };
      return drawn[i].theory && dots.length > 1 ? { ...line, theory: true, dots: [] } : line;
    }
    // A curve without the setting, such as one with perfect knowledge, is a level to compare with.
    const level = x.range.map((end) => [end, dots[0].y] as const);
    const name = dots[0].isBound ? `${label} (upper bound)` : label;
    return { label: name, theory: true, dots: [], firm: [level], pale: [] };
  });
  const dots = drawn.flatMap((strand) => strand.dots);
  if (gainAt === undefined) return { x, y: logAxis(dots, options, MEASURE_TITLES[measure]), lines };
  const snrs = dots.flatMap(({ y, low = y, high = y }) => [low, high]);
  const snr = aligned.snrAs === 'ebn0' ? 'Eb/N0' : aligned.snrAs === 'gst' ? '2 Eb/N0' : 'SNR';
  const { snrTitle = `${snr} for ${measure.toUpperCase()} ${scientific(gainAt)} (dB)` } = options;
  return { x, y: snrAxis(snrs, aligned, { ...options, snrTitle }), lines };
}

function noSuchSetting(setting: string, series: readonly Series[]): InputError {
  const names = [...new Set(series.flatMap(({ settings = {} }) => Object.keys(settings)))];
  const varied = names.filter(
    (name) => new Set(series.map((one) => one.settings?.[name])).size > 1,
  );
  const hint = varied.length > 0 ? `They differ in ${varied.join(', ')}.` : 'They differ in none.';
  return new InputError(`The curves have no setting ${quoted(setting)}. ${hint}`);
}

function familiesOf(
  curves: readonly (Curve | Series)[],
  series: readonly Series[],
  setting: string,
  values: readonly (Value | undefined)[],
): Family[] {
  const all = curves.map((curve, i) => {
    const { name, details = {} } = labelled(series[i]);
    if (isCurve(curve)) return { name, details: detailsWithout(curve, setting) };
    // An exported table's `definition` is a hash of the whole set-up, with the setting in it.
    const own = [setting === 'frame-length' ? 'frame' : setting, 'definition'];
    return {
      name,
      details: Object.fromEntries(
        Object.entries(details).filter(([key]) => !own.includes(key)),
      ) as Record<string, string>,
    };
  });
  // A code may be chosen to suit the setting. Its name then stands for it, unless two codes share one.
  const nameKeys = all.map(({ name, details }) => JSON.stringify([name, byNameAlone(details)]));
  const isShared = (key: string): boolean => {
    const own = values.filter((value, i) => nameKeys[i] === key && value !== undefined);
    return new Set(own).size < own.length;
  };
  const families = new Map<string, Family>();
  all.forEach(({ name, details }, i) => {
    const { theory } = series[i];
    const family =
      values[i] === undefined
        ? { name: `${name}, no ${setting}` }
        : { name, details: isShared(nameKeys[i]) ? details : byNameAlone(details) };
    const key = JSON.stringify(values[i] === undefined ? i : family);
    families.set(key, { ...family, theory, members: [...(families.get(key)?.members ?? []), i] });
  });
  return [...families.values()];
}

function snrsOf(series: readonly Series[], asked?: readonly number[]): readonly number[] {
  const snrs = series
    .flatMap(({ points, theory }) => (theory ? [] : points.map((point) => point.snrDb)))
    .sort((a, b) => a - b)
    .filter((snrDb, i, all) => i === 0 || snrDb - all[i - 1] >= SAME_DB);
  const missing = asked?.find((one) => !snrs.some((snrDb) => Math.abs(snrDb - one) < SAME_DB));
  if (missing === undefined) return asked ?? snrs;
  const listed = snrs.slice(0, 20).map((snrDb) => Number(snrDb.toFixed(2)));
  throw new InputError(`No curve has a point at ${missing} dB. There are ${listed.join(', ')}.`);
}

/** Numbers stand on whichever scale spreads them more evenly, and words stand side by side. */
function settingAxis(
  values: readonly (Value | undefined)[],
  title: string,
): { axis: Axis; place(value?: Value): number; isOrdered: boolean } {
  const distinct = [...new Set(values)].filter((value) => value !== undefined);
  if (!distinct.every((value) => typeof value === 'number')) {
    const ticks = distinct.map((value, i) => ({ value: i, label: String(value) }));
    const place = (value?: Value): number => (value === undefined ? NaN : distinct.indexOf(value));
    return { axis: { title, ticks, range: [-0.5, ticks.length - 0.5] }, place, isOrdered: false };
  }
  const numbers = distinct.toSorted((a, b) => a - b);
  const unevenness = (list: number[]): number => {
    const [least, most] = extent(list.slice(1).map((value, i) => value - list[i]));
    return most / least;
  };
  const isLog = numbers[0] > 0 && unevenness(numbers.map(Math.log)) < unevenness(numbers);
  const [least, most] = padded(isLog ? numbers.map(Math.log) : numbers);
  const range = isLog ? ([Math.exp(least), Math.exp(most)] as const) : ([least, most] as const);
  const stride = Math.ceil(numbers.length / MOST_TICKS);
  const ticks = numbers
    .filter((_, i) => i % stride === 0)
    .map((value) => ({ value, label: numeral(value) }));
  return { axis: { title, range, isLog, ticks }, place: Number, isOrdered: true };
}
