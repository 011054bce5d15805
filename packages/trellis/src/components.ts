/**
 * Numbers the strongly connected components of a graph (Tarjan, "Depth-first search and linear
 * graph algorithms", 1972), without recursion. Node v's edges enter `targets[first[v]…first[v + 1])`.
 */
export function strongComponents(first: Int32Array, targets: readonly number[]): Int32Array {
  const nodes = first.length - 1;
  const component = new Int32Array(nodes).fill(-1);
  const order = new Int32Array(nodes);
  const low = new Int32Array(nodes);
  const edge = first.slice();
  const open: number[] = [];
  const path: number[] = [];
  let visited = 0;
  const enter = (node: number): void => {
    order[node] = low[node] = ++visited;
    open.push(node);
    path.push(node);
  };

  for (let root = 0; root < nodes; root++) {
    if (order[root] === 0) enter(root);
    while (path.length > 0) {
      const node = path[path.length - 1];
      if (edge[node] < first[node + 1]) {
        const target = targets[edge[node]];
        if (order[target] === 0) {
          enter(target);
          continue;
        }
        if (component[target] < 0) low[node] = Math.min(low[node], low[target]);
        edge[node]++;
      } else {
        path.pop();
        if (low[node] < order[node]) continue;
        while (component[node] < 0) component[open.pop()!] = node;
      }
    }
  }
  return component;
}
