import * as t from 'cast-lib/codecs';
import { Field, Model } from 'cast-lib/core';

/** Declares nothing: it is cast by a shape. */
export class Team {
  name = '';

  get handle(): string {
    return `@${this.name}`;
  }
}

export class Post {
  @Field(t.dateTime()) published!: Date;
}

@Model({ naming: 'snake_case', unknownKeys: 'strip' })
export class User {
  @Field(t.bigint(), { send: false }) id!: bigint;
  @Field(t.string({ trim: true, min: 1 })) firstName!: string;
  @Field(t.int({ min: 18 })) age!: number;
  @Field(t.date()) memberSince!: Date;
  @Field(t.array(() => Post), { send: false }) posts: Post[] = [];

  describe(): string {
    const years = this.posts.map((post) => post.published.getUTCFullYear());
    return `#${this.id} ${this.firstName} is ${this.age + 1} next year, posted in ${years}`;
  }
}
