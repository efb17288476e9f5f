import { checkShape } from '../errors/diagnostics';
import type { Shape } from './shape-path';

type Path = [keys: string[], type: () => unknown];

/** What a shape says about one place in the data. */
export interface ShapeNode {
  readonly type: (() => unknown) | undefined;
  /** The keys that paths name here. */
  readonly keys: string[];
  /** A `{}` reaches every other key too. */
  readonly everyKey: boolean;
  readonly isRoot: boolean;
  /** The node of an object's key. */
  atKey(key: string): ShapeNode;
  /** The node of an array's item. */
  atItem(index: number): ShapeNode;
}

const nodes = /* @__PURE__ */ new WeakMap<Shape, WeakMap<Shape, ShapeNode>>();
const NO_SHAPE: Shape = {};

/** Splits a shape's paths into a tree, once. Those of `inherited` apply where it has none. */
export function planShape(shape: Shape = NO_SHAPE, inherited: Shape = NO_SHAPE): ShapeNode {
  let root = nodes.get(shape)?.get(inherited);
  if (!root) {
    const own = pathsOf(shape);
    const others = pathsOf(inherited).filter((path) => !own.map(placeOf).includes(placeOf(path)));
    root = planNode([...own, ...others], true);
    nodes.set(shape, (nodes.get(shape) ?? new WeakMap()).set(inherited, root));
  }
  return root;
}

function pathsOf(shape: Shape): Path[] {
  checkShape(shape);
  return Object.keys(shape)
    .sort()
    .map((path): Path => [path.split('.'), shape[path]])
    .filter(([keys, type]) => !!type && !keys.includes(''));
}

/** `posts.*.author` and `posts.author` are one place. */
function placeOf([keys]: Path): string {
  return keys.filter((key) => key !== '*').join('.');
}

function planNode(paths: Path[], isRoot = false): ShapeNode {
  // The order of `heads` is their precedence, as the first path that ends at a node gives its type.
  const below = (...heads: string[]): Path[] =>
    heads.flatMap((head) =>
      paths.filter(([keys]) => keys[0] === head).map(([keys, type]): Path => [keys.slice(1), type]),
    );
  const named = paths.filter(([[head]]) => head && head !== '*' && head !== '{}');
  const keys = [...new Set(named.map(([[head]]) => head))];
  const children = new Map(keys.map((key) => [key, planNode(below(key, '{}'))]));
  let anyKey: ShapeNode | undefined;
  const items: ShapeNode[] = [];

  const node: ShapeNode = {
    type: paths.find(([rest]) => !rest.length)?.[1],
    keys,
    everyKey: !!below('{}').length,
    isRoot,
    atKey: (key) => children.get(key) ?? (anyKey ??= planNode(below('{}'))),
    atItem(index) {
      if (isRoot) return node;
      // Items share one node, unless a path such as `posts.0` singles one out.
      const slot = keys.length && children.has(`${index}`) ? index + 1 : 0;
      return (items[slot] ??= planNode([...below(`${slot - 1}`, '*', '{}'), ...named]));
    },
  };
  return node;
}
