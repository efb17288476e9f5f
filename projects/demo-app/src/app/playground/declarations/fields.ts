import { Field, Model } from 'cast-lib';
import * as t from 'cast-lib/codecs';

export class Line {
  @Field(t.string({ trim: true })) product!: string;
  @Field(t.int({ min: 1 })) quantity = 1;
}

@Model({ naming: 'snake_case' })
export class Order {
  @Field(t.bigint()) id!: bigint;
  @Field(t.email()) customerEmail!: string;
  @Field(t.dateTime()) placedAt!: Date;
  @Field(t.boolean()) giftWrap = false;
  @Field(t.array(Line)) lines: Line[] = [];
  @Field({ send: false }) selected = false;
}
