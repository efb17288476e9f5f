import { Field } from 'cast-lib';
import * as t from 'cast-lib/codecs';
import { countOf } from './count-of';
import { Post } from './post';

export const PAGE_SIZE = 6;

export class PostPage {
  @Field(t.array(Post)) items!: Post[];
  @Field(t.int({ min: 0 })) total!: number;

  pageNumbers(): number[] {
    return Array.from({ length: Math.ceil(this.total / PAGE_SIZE) }, (_, index) => index + 1);
  }

  tally(): string {
    return countOf(this.total, 'post');
  }
}
