/** The name that the fewest edits turn `typed` into, for "did you mean" in error messages. */
export function nearestName(typed: string, names: readonly string[]): string {
  const text = typed.toLowerCase().slice(0, 100);
  const distances = names.map((name) => editDistance(text, name.toLowerCase()));
  return names[distances.indexOf(Math.min(...distances))];
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length];
}
