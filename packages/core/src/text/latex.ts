import { warn } from '../warnings.js';

const words = (text: string): string[] => text.split(' ');
const table = (letters: string, names: string, write: (name: string) => string): string[][] =>
  words(names).map((name, i) => [[...letters][i], write(name)]);

/** How pdfLaTeX is told to print each character that it would not take as it stands. */
const SPELLINGS: ReadonlyMap<string, string> = new Map([
  ...[...'#%&_{}'].map((letter) => [letter, `\\${letter}`]),
  ...table(
    '\\^~<>|"`\'–—…‘’“”',
    'backslash asciicircum asciitilde less greater bar quotedbl asciigrave quotesingle endash emdash ellipsis quoteleft quoteright quotedblleft quotedblright',
    (name) => `\\text${name}{}`,
  ),
  ...table(
    'αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ±×·≤≥≈≠∞→⊗⊥⟂',
    'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega pm times cdot le ge approx ne infty to otimes bot perp',
    (name) => `$\\${name}$`,
  ),
  ...table('⁰¹²³⁴⁵⁶⁷⁸⁹⁻', '0 1 2 3 4 5 6 7 8 9 -', (sign) => `$^{${sign}}$`),
  ...table('₀₁₂₃₄₅₆₇₈₉', '0 1 2 3 4 5 6 7 8 9', (digit) => `$_${digit}$`),
  // In braces, these can neither start nor end an optional argument.
  ...[...'[]*'].map((letter) => [letter, `{${letter}}`]),
  ['−', '$-$'],
  ['$', '$\\$$'],
] as [string, string][]);

/** The Latin letters and signs that the T1 fonts have. */
const PRINTABLE = /(?![ĦħĸĿŀŉŦŧſ])[ -~¡-ſ]/u;
const LONGEST = 1000;

/** Text that LaTeX prints as it is, and never takes for a command. */
export function escapeLatex(text: string): string {
  const letters = [...text.normalize().replace(/[\s\p{Cc}]+/gu, ' ')];
  if (letters.length > LONGEST) letters.splice(LONGEST / 2, letters.length - LONGEST, '…');
  const spelled = letters.map((letter) => {
    const known = SPELLINGS.get(letter) ?? (PRINTABLE.test(letter) ? letter : undefined);
    if (known !== undefined) return known;
    warn(
      `pdfLaTeX cannot print all of "${letters.join('')}". Its other letters stand as U+ codes.`,
    );
    return `{U+${letter.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}}`;
  });
  // The fonts would join two hyphens into a dash, and two commas into a quotation mark.
  return spelled.join('').replace(/([-,])(?=\1)/g, '$1{}');
}
