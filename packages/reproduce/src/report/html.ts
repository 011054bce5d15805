import { escapeMarkup } from '@stc/core/text';
import { curvesToSvg } from '@stc/plot';
import type { Claim, Report, Section } from '../types.js';
import { method, summary } from './summary.js';

const TITLE = 'The papers, claimed and measured';

const PAPERS = {
  Journal: 'Hong, Viterbo and Belfiore, "Golden Space-Time Trellis Coded Modulation" (2007)',
  'Conference paper':
    'Hong, Viterbo and Belfiore, "High Data Rate Trellis Coded Modulation" (2006)',
  'OFDM paper': 'Viterbo and Hong, "Applications of the Golden Code" (2007)',
  'Silver paper': 'Biglieri, Hong and Viterbo, "Silver Space-Time Trellis-Coded Modulation" (2008)',
  '4-D paper':
    'Sterian, Wang, Johnsen and Pätzold, "Rotationally Invariant Space-Time Trellis Codes with 4-D Rectangular Constellations for High Data Rate Wireless Communications" (2004)',
};

const STYLE = `
body { font: 16px/1.5 system-ui, sans-serif; color: #1a1a1a; background: #fff; max-width: 68rem; margin: 2rem auto; padding: 0 1rem; }
h2 { margin: 2.5rem 0 0; font-size: 1.2rem; }
.source { margin: 0 0 0.5rem; color: #5f5f5f; }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 0.2rem 1.5rem 0.2rem 0; border-bottom: 1px solid #c9c9c9; text-align: left; }
td + td { white-space: nowrap; }
.holds { color: #00694c; }
.fails { color: #b03a00; font-weight: bold; }
.unclear { color: #5f5f5f; }
svg { max-width: 100%; height: auto; margin-top: 1rem; vertical-align: top; }
`;

const paragraph = (sentences: string[]): string =>
  sentences.length > 0 ? `<p>${escapeMarkup(sentences.join(' '))}</p>` : '';

function row({ subject, claimed, measured, outcome }: Claim): string {
  const cells = [subject, claimed, measured].map((text) => `<td>${escapeMarkup(text)}</td>`);
  return `<tr>${cells.join('')}<td class="${escapeMarkup(outcome)}">${escapeMarkup(outcome)}</td></tr>`;
}

async function section({ part, title, source, claims, plots, notes }: Section): Promise<string> {
  const pictures = await Promise.all(plots.map((plot) => curvesToSvg(plot.curves, plot.options)));
  return [
    `<h2 id="${escapeMarkup(part)}">${escapeMarkup(title)}</h2>`,
    `<p class="source">${escapeMarkup(source)}. <code>stc reproduce ${escapeMarkup(part)}</code></p>`,
    '<div class="scroll"><table>',
    '<tr><th>Claim</th><th>Claimed</th><th>Measured</th><th>Outcome</th></tr>',
    ...claims.map(row),
    '</table></div>',
    paragraph(notes),
    ...pictures.map((svg) => svg.slice(svg.indexOf('<svg'))),
  ].join('\n');
}

/** The whole report as one web page, which needs no other file. */
export async function reportToHtml(report: Report): Promise<string> {
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${TITLE}</title>`,
    `<style>${STYLE}</style>`,
    `<h1>${TITLE}</h1>`,
    paragraph(summary(report)),
    paragraph(method(report)),
    ...(await Promise.all(report.sections.map(section))),
    '<h2>The papers</h2>',
    '<ul>',
    ...Object.entries(PAPERS).map(([name, title]) => `<li>${name}: ${escapeMarkup(title)}</li>`),
    '</ul>',
    '</html>\n',
  ].join('\n');
}
