import { cast, schemaOf, serialize } from 'cast-lib/core';
import { toJsonSchema } from 'cast-lib/json-schema';
import { User } from '../user.js';

const url = `${process.argv[2]}/api/user`;

async function request(init?: RequestInit): Promise<User> {
  return cast(User, await (await fetch(url, init)).json(), { unwrap: 'rs' });
}

const loaded = await request();

// Without Angular, a form is the text of its inputs.
const { validate } = schemaOf(User, { side: 'model' })['~standard'];
const refused = await validate({ ...loaded, age: '17' });
const accepted = await validate({ ...loaded, firstName: ' Grace ', age: '45' });
if (accepted.issues) throw new Error(JSON.stringify(accepted.issues));

const saved = await request({
  method: 'PUT',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(serialize(User, accepted.value)),
});

console.log(
  JSON.stringify({
    loaded: loaded.describe(),
    refused: refused.issues?.map(({ path, code }) => [...path, code]),
    saved: saved.describe(),
    required: toJsonSchema(User)['required'],
  }),
);
