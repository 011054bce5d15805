import ts from 'typescript';
import { expect, it } from 'vitest';
import { entryPoints, published } from '../scripts/workspace.mjs';

it('exports what is on record; "npm test -- exports -u" renews the record', async () => {
  const entries = published.flatMap(entryPoints);
  const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
  const program = ts.createProgram(
    entries.map(({ types }) => types),
    options,
  );
  const checker = program.getTypeChecker();

  const lines = entries.flatMap(({ id, types }) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)!)!)
      .map((symbol) => {
        const { flags } =
          symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
        return `${id} ${flags & ts.SymbolFlags.Value ? 'value' : 'type'} ${symbol.name}\n`;
      })
      .sort(),
  );
  await expect(lines.join('')).toMatchFileSnapshot('fixtures/exports.txt');
});
