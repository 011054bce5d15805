export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** The first real vector that lies in the span of those before it, or −1. */
export function firstDependent(vectors: readonly (readonly number[])[]): number {
  const directions: number[][] = [];
  const largest = Math.max(...vectors.map((vector) => Math.hypot(...vector)));
  return vectors.findIndex((vector) => {
    const rest = vector.map((x) => x / largest);
    for (const direction of directions) {
      const along = dot(rest, direction);
      direction.forEach((x, i) => (rest[i] -= along * x));
    }
    const length = Math.hypot(...rest);
    directions.push(rest.map((x) => x / length));
    return !(length > 1e-9);
  });
}
