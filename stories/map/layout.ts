// Places boxes in rows, and routes the lines between them. The player loads this file, and dagre, on demand.
import {
  Graph,
  layout,
  type EdgeLabel,
  type GraphLabel,
  type LayoutOptions,
  type NodeLabel,
  type Point,
} from '@dagrejs/dagre';

export interface Size {
  width: number;
  height: number;
}

export type Box = Size & Point;

/** Between two boxes, by their indexes. There must be no loop. */
export interface Line {
  from: number;
  to: number;
  /** How far from its box's left side the line starts; by default, in the middle. */
  offset?: number;
  /** A heavier line is kept shorter and straighter. */
  weight?: number;
}

export interface Drawing extends Size {
  /** By their top left corners. */
  boxes: Box[];
  /** SVG path data, for each line. */
  paths: string[];
}

const at = ({ x, y }: Point): string => `${Math.round(x)} ${Math.round(y)}`;

function bend(from: Point, to: Point): string {
  const y = (from.y + to.y) / 2;
  return `C${at({ x: from.x, y })} ${at({ x: to.x, y })} ${at(to)}`;
}

/**
 * dagre does not know where on a box an edge begins, and would let a box's own edges cross. Here each edge has
 * become a chain of nodes, so the first nodes of one box's edges are held in the order in which they were added.
 */
const keepingOrderOfEdges: LayoutOptions['customOrder'] = (graph, order) => {
  const constraints = graph.nodes().flatMap((node) => {
    const starts = graph.successors(node) ?? [];
    return starts.slice(1).map((right, index) => ({ left: starts[index] ?? right, right }));
  });
  order(graph, { constraints });
};

/** `gap` is the space between two rows. */
export function arrange(sizes: Size[], lines: Line[], gap: number): Drawing {
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
  graph.setGraph({ ranksep: gap, nodesep: gap * 0.6, edgesep: gap * 0.3 });
  const offsetOf = ({ from, offset }: Line): number => offset ?? (sizes[from]?.width ?? 0) / 2;
  const nodes = sizes.map(({ width, height }): NodeLabel => ({ width, height }));
  nodes.forEach((node, index) => graph.setNode(`n${index}`, node));
  for (const { from, to, weight = 1 } of [...lines].sort((a, b) => offsetOf(a) - offsetOf(b))) {
    const ends = [`n${from}`, `n${to}`] as const;
    graph.setEdge(...ends, { weight: Math.max(weight, graph.edge(...ends)?.weight ?? 0) });
  }
  layout(graph, { customOrder: keepingOrderOfEdges });

  const rowHeights = new Map<number, number>();
  for (const { y = 0, height } of nodes) rowHeights.set(y, Math.max(height, rowHeights.get(y) ?? 0));
  const reach = (y: number): number => (rowHeights.get(y) ?? 0) / 2;

  /** Straight through each row, and bending only between rows, so that it crosses no box. */
  function route(line: Line): string {
    const { from, to } = line;
    const { x: fromX = 0, y: fromY = 0, width, height } = graph.node(`n${from}`);
    const { x: toX = 0, y: toY = 0, height: toHeight } = graph.node(`n${to}`);
    const x = fromX - width / 2 + offsetOf(line);
    const passed = graph.edge(`n${from}`, `n${to}`).points?.filter(({ y }) => rowHeights.has(y)) ?? [];
    let last = { x, y: fromY + reach(fromY) };
    let path = `M${at({ x, y: fromY + height / 2 })}L${at(last)}`;
    for (const { x, y } of passed) {
      path += bend(last, { x, y: y - reach(y) });
      last = { x, y: y + reach(y) };
      path += `L${at(last)}`;
    }
    return `${path}${bend(last, { x: toX, y: toY - reach(toY) })}L${at({ x: toX, y: toY - toHeight / 2 })}`;
  }

  const { width = 0, height = 0 } = graph.graph();
  return {
    width,
    height,
    boxes: nodes.map(({ x = 0, y = 0, width, height }) => ({
      x: x - width / 2,
      y: y - height / 2,
      width,
      height,
    })),
    paths: lines.map(route),
  };
}
