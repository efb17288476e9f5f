import type { Scope } from 'cast-lib/core';

/** A JSON Schema, as plain data. */
export type JsonSchema = Record<string, unknown>;

/** Which wire form is described. */
export interface JsonSchemaOptions extends Pick<Scope, 'groups' | 'version'> {
  /** What the program takes (`'receive'`, the default), or what it gives (`'send'`). */
  side?: 'receive' | 'send';
}

/** A schema without the keywords that have no value. */
export function compact(schema: JsonSchema): JsonSchema {
  return Object.fromEntries(Object.entries(schema).filter(([, value]) => value !== undefined));
}

export function orNull(schema: JsonSchema): JsonSchema {
  const { type } = schema;
  if (!Object.keys(schema).length || (Array.isArray(type) && type.includes('null'))) return schema;
  const listsValues = ['enum', 'const', 'anyOf', 'oneOf', 'allOf'].some((key) => key in schema);
  return typeof type === 'string' && !listsValues
    ? { ...schema, type: [type, 'null'] }
    : { anyOf: [schema, { type: 'null' }] };
}
