/** Classes by name. A production build renames classes, so `constructor.name` will not do. */
export type Classes = Record<string, { prototype: unknown }>;

export interface Description {
  /** The name of an object's class. */
  className?: string;
  text?: string;
  children: [key: string, value: unknown][];
}

export function describeValue(value: unknown, classes: Classes): Description {
  if (value instanceof Date) return { className: 'Date', text: value.toJSON(), children: [] };
  if (typeof value !== 'object' || value === null) return { text: literalOf(value), children: [] };
  const children = Object.entries(value);
  if (Array.isArray(value)) return { text: `Array(${value.length})`, children };
  const prototype: unknown = Object.getPrototypeOf(value);
  const className = Object.keys(classes).find((name) => classes[name].prototype === prototype);
  return className ? { className, children } : { text: 'Object', children };
}

function literalOf(value: unknown): string {
  if (typeof value === 'bigint') return `${value}n`;
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}
