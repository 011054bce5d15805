import ts from 'typescript';

const libraries = new Map<string, ts.SourceFile | undefined>();

/** What a strict project finds wrong with these files. `settings` are those of a tsconfig.json. */
export function typeErrors(files: string[], cwd: string, settings: object = {}): string[] {
  const { options, errors } = ts.convertCompilerOptionsFromJson(
    {
      strict: true,
      target: 'es2022',
      module: 'nodenext',
      types: [],
      skipDefaultLibCheck: true,
      noEmit: true,
      ...settings,
    },
    cwd,
  );
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => cwd };
  const { getSourceFile } = host;
  // Parsing TypeScript's own libraries takes longer than the rest of a small project.
  host.getSourceFile = (name, ...rest) => {
    if (!name.startsWith(host.getDefaultLibLocation!())) return getSourceFile(name, ...rest);
    if (!libraries.has(name)) libraries.set(name, getSourceFile(name, ...rest));
    return libraries.get(name);
  };
  const found = ts.getPreEmitDiagnostics(ts.createProgram(files, options, host));
  return [...errors, ...found].map((error) => ts.formatDiagnostic(error, host).trim());
}
