import { clone, Field, Model } from 'cast-lib';
import * as t from 'cast-lib/codecs';
import { Topic, TOPICS } from './post';

/** The list's state, as its URL holds it. Anyone can edit a URL, so nonsense falls back. */
@Model({ unknownKeys: 'strip' })
export class PostFilter {
  @Field(t.fallback(t.optional(t.string({ trim: true, min: 1 })), undefined), { name: 'q' })
  search?: string;

  @Field(t.fallback(t.optional(t.enumOf(TOPICS)), undefined)) topic?: Topic;
  @Field(t.fallback(t.int({ min: 1 }), 1)) page = 1;

  /** Other criteria start at the first page again. */
  with(changes: Partial<PostFilter>): PostFilter {
    return clone<PostFilter>(this, { page: 1, ...changes });
  }
}
