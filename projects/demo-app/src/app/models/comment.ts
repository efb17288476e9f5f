import { Field, Model } from 'cast-lib';
import * as t from 'cast-lib/codecs';
import { User } from './user';

@Model({ naming: 'snake_case', unknownKeys: 'strip' })
export class Comment {
  @Field(t.int(), { send: false }) id!: number;
  @Field(t.int()) postId!: number;
  @Field(t.int(), { name: 'user_id', message: 'Choose who is writing.' }) authorId!: number;

  @Field(t.string({ trim: true, min: 2, max: 280 }), { message: 'Write 2 to 280 characters.' })
  body!: string;

  @Field(t.dateTime(), { send: false }) createdAt!: Date;
  @Field(t.optional(User), { name: 'user', send: false }) author?: User;
}
