/** Only some letters need these. Without Latin Modern they come as bitmaps, which publishers refuse. */
const FULL_FONTS = [
  '\\usepackage[T1]{fontenc}',
  '\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}',
];

/** A document that holds one picture or table, and is as large as that. */
export function standalone(packages: readonly string[], body: readonly string[]): string {
  return [
    '% This file compiles alone. With \\usepackage{standalone} and the packages below, a paper can \\input it.',
    '\\documentclass[border=2pt]{standalone}',
    ...(body.some((line) => /[^\n -~]|textquotedbl\{/.test(line)) ? FULL_FONTS : []),
    ...packages,
    '\\begin{document}',
    ...body,
    '\\end{document}\n',
  ].join('\n');
}
