import { Ajv2020 } from 'ajv/dist/2020';
import addFormats from 'ajv-formats';
import type { JsonSchema } from 'cast-lib/json-schema';

// Ajv's strict mode stays on for keywords and formats, so that a misspelt one fails.
const ajv = new Ajv2020({ strictTypes: false, ownProperties: true });
addFormats(ajv);
// OpenAPI's own keywords only annotate.
ajv.addVocabulary(['components', 'discriminator', 'example']);

/** Gives Ajv's complaint about data, or `undefined` if it is valid. */
export type Judge = (data: unknown) => string | undefined;

export function judgeOf(schema: JsonSchema): Judge {
  const isValid = ajv.compile(schema);
  ajv.removeSchema(schema);
  return (data) => (isValid(data) ? undefined : ajv.errorsText(isValid.errors));
}
