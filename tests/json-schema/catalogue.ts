import * as t from 'cast-lib/codecs';
import { Field, Model } from 'cast-lib/core';

@Model({ naming: 'snake_case', unknownKeys: 'reject' })
export class Author {
  @Field(t.uuid(), { receive: false }) id!: string;
  @Field(
    t.describe(t.string({ min: 1 }), { description: 'As printed', examples: ['Sam Sample'] }),
    { aliases: ['name'] },
  )
  fullName!: string;
  @Field(t.nullable(t.url()), { path: 'links.home' }) homepage: string | null = null;
  @Field(t.array(() => Book)) books: Book[] = [];
}

export class Book {
  @Field(t.literal('book')) kind!: 'book';
  @Field(t.describe(t.number(), { exclusiveMinimum: 0 })) price!: number;
  @Field(t.nullable(() => Author)) author: Author | null = null;
}

export class Poster {
  @Field(t.tuple([t.int(), t.int()])) size!: [number, number];
}

export const Item = t.variant('kind', { book: Book, poster: Poster });
