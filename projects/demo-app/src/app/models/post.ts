import { Field, Model } from 'cast-lib';
import * as t from 'cast-lib/codecs';
import { countOf } from './count-of';
import { User } from './user';

export const TOPICS = ['river', 'woods', 'sky', 'kitchen'] as const;
export type Topic = (typeof TOPICS)[number];

const WORDS_A_MINUTE = 200;
const DAY = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long' });

@Model({ naming: 'snake_case', unknownKeys: 'strip' })
export class Post {
  @Field(t.int(), { send: false }) id!: number;

  @Field(t.string({ trim: true, min: 3, max: 80 }), { message: 'Write 3 to 80 characters.' })
  title!: string;

  @Field(t.string({ trim: true, min: 20 }), { message: 'Write at least 20 characters.' })
  body!: string;

  @Field(t.int(), { name: 'user_id', message: 'Choose an author.' }) authorId!: number;
  @Field(t.enumOf(TOPICS)) topic: Topic = 'river';
  @Field(t.delimited(t.string())) tags: string[] = [];
  @Field(t.nullable(t.date())) publishedOn: Date | null = null;
  @Field(t.optional(User), { name: 'user', send: false }) author?: User;

  paragraphs(): string[] {
    return this.body.split(/\n{2,}/);
  }

  summary(): string {
    return this.paragraphs()[0];
  }

  dateline(): string {
    return this.publishedOn ? DAY.format(this.publishedOn) : 'Draft';
  }

  readingTime(): string {
    const words = this.body.split(/\s+/).length;
    return `${countOf(words, 'word')}, ${Math.ceil(words / WORDS_A_MINUTE)} min`;
  }
}
