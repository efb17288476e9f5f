import fc from 'fast-check';

/** What arrives when a value is sent as JSON. */
export function overTheWire(value: unknown): unknown {
  return value === undefined ? value : JSON.parse(JSON.stringify(value));
}

export function isJsonObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export const jsonValues = fc.jsonValue({ maxDepth: 2 }).map(overTheWire);

/** Keys of data, among them those that every object inherits. */
export const dataKeys = fc.oneof(
  fc.string({ maxLength: 4 }),
  fc.constantFrom('__proto__', 'constructor', 'toString', 'toJSON', 'then', 'length', '$cast', '0'),
);
