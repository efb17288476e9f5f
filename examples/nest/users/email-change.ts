import * as t from 'cast-lib/codecs';
import { Field, Verdict } from 'cast-lib/core';
import type { Request } from 'express';
import { userTable } from './user-table';

/** An address is free for the user who has it already, and only the URL says who is asking. */
async function isFree(email: string, context: unknown): Promise<Verdict> {
  const id = Number((context as Request).params['id']);
  const other = await userTable.find((user) => user.email === email && user.id !== id);
  return !other || 'belongs to another user';
}

export class EmailChange {
  @Field(t.refine(t.email(), isFree, { only: 'receive' })) email!: string;
}
