export type { JsonSchema, JsonSchemaOptions } from './json-schema';
export { toJsonSchema } from './to-json-schema';
export { type OpenApiOptions, toOpenApi } from './to-open-api';
