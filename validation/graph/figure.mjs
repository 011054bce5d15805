// The distance from outage of each link, as a chart of dots.
const [LEFT, TOP, PITCH, HEIGHT, MOST] = [46, 34, 19, 240, 3];
const MARKS = [
  ['#d55e00', (x, y) => `<path d="M${x - 4} ${y + 3}h8l-4-7.5z"/>`],
  ['#0072b2', (x, y) => `<circle cx="${x}" cy="${y}" r="3.5"/>`],
  ['#008762', (x, y) => `<rect x="${x - 3}" y="${y - 3}" width="6" height="6"/>`],
];

/** Each row is `{ link, distances }`, with one distance or none for each of three `series`. */
export function figure(rows, series) {
  const right = LEFT + PITCH * rows.length;
  const yOf = (db) => Math.round(TOP + HEIGHT * (1 - db / MOST));
  const xOf = (k) => LEFT + PITCH * (k + 0.5);
  const text = (x, y, words, more = '') => `<text x="${x}" y="${y}" ${more}>${words}</text>`;
  const upright = (x, y, words, anchor) =>
    text(0, 0, words, `text-anchor="${anchor}" transform="translate(${x} ${y}) rotate(-90)"`);
  const grid = [0, 0.5, 1, 1.5, 2, 2.5, 3].map(
    (db) =>
      `<path d="M${LEFT} ${yOf(db)}H${right}" stroke="#d0d0d0"/>` +
      text(LEFT - 6, yOf(db) + 4, db, 'text-anchor="end"'),
  );
  const dots = MARKS.map(([colour, mark], s) => {
    const own = rows.map(({ distances }, k) =>
      s in distances ? mark(xOf(k), yOf(distances[s])) : '',
    );
    const x = LEFT + 10 + 130 * s;
    return `<g fill="${colour}">${own.join('')}${mark(x, 14)}</g>${text(x + 9, 18, series[s])}`;
  });
  const links = rows.map(({ link }, k) =>
    upright(xOf(k) + 4, yOf(0) + 8, `${link.replace('x', '×').replace('-', ', ')} bpcu`, 'end'),
  );
  const size = `width="${right + 10}" height="${yOf(0) + 96}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="11">`,
    `<rect ${size} fill="#fff"/>`,
    upright(13, yOf(MOST / 2), 'Distance from outage at FER 0.01, dB', 'middle'),
    ...grid,
    ...dots,
    ...links,
    '</svg>\n',
  ].join('\n');
}
