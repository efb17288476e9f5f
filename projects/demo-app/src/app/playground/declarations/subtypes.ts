import { Field, Model } from 'cast-lib';
import * as t from 'cast-lib/codecs';

@Model({ naming: 'snake_case' })
export class Card {
  @Field(t.string()) lastDigits!: string;
  @Field(t.date()) expiresOn!: Date;
}

export class Transfer {
  @Field(t.string()) reference!: string;
}

export class Voucher {
  @Field(t.delimited(t.string())) codes!: string[];
}

export const payments = t.array(
  t.variant('kind', {
    card: Card,
    transfer: Transfer,
    voucher: Voucher,
  }),
);
