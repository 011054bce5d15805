import { numeral } from '../svg/text.js';
import type { Series } from './series.js';

/** Details that are only worth their room when nothing else tells two curves apart. */
const LAST_RESORT = ['seed'];

/** Each series' name, followed by whatever sets it apart from the others. */
export function legendLabels(series: readonly Series[]): string[] {
  const details = series.map(({ details, frameLength }): Record<string, string | undefined> => ({
    ...details,
    frame: frameLength === undefined ? undefined : `${frameLength} uses`,
  }));
  const keys = [...new Set(details.flatMap(Object.keys))];
  const differs = (key: string, among: typeof details): boolean =>
    new Set(among.map((one) => one[key]).filter(Boolean)).size > 1;
  const label = (i: number, shown: string[]): string =>
    [series[i].name, ...shown.map((key) => details[i][key]).filter(Boolean)].join(', ');

  const common = keys.filter((key) => !LAST_RESORT.includes(key) && differs(key, details));
  const labels = series.map((_, i) => {
    const twins = details.filter((_, j) => label(j, common) === label(i, common));
    return label(i, [...common, ...LAST_RESORT.filter((key) => differs(key, twins))]);
  });
  return labels.map((text, i) => {
    const earlier = labels.slice(0, i).filter((other) => other === text).length;
    return earlier > 0 ? `${text} (${earlier + 1})` : text;
  });
}

/** Says where a comparison of these series is not like for like. */
export function unfairness(series: readonly Series[], framesMatter: boolean): string[] {
  const distinct = (values: (number | undefined)[]): string[] => [
    ...new Set(values.flatMap((value) => (value ? [numeral(Number(value.toPrecision(3)))] : []))),
  ];
  const rates = distinct(series.map((one) => one.bpcu));
  const lengths = [...new Set(series.flatMap((one) => one.frameLength ?? []))];
  const warnings: string[] = [];
  if (rates.length > 1) {
    warnings.push(
      `The curves differ in rate (${rates.join(', ')} bpcu), so a gap between them is not a coding gain.`,
    );
  }
  if (framesMatter && lengths.length > 1) {
    warnings.push(
      `The curves differ in frame length (${lengths.join(', ')} channel uses), and longer frames fail more often.`,
    );
  }
  return warnings;
}
