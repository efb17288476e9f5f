import * as t from 'cast-lib/codecs';
import { Field, Model, Verdict } from 'cast-lib/core';

const OPERAND_COUNTS = { lt: 1, gt: 1, btw: 2 };

@Model({
  check: ({ operator, operands }: PriceFilter): Verdict =>
    operands.length === OPERAND_COUNTS[operator] ||
    `${operator} takes ${OPERAND_COUNTS[operator]} operand(s)`,
})
export class PriceFilter {
  @Field(t.enumOf(['lt', 'gt', 'btw'])) operator!: keyof typeof OPERAND_COUNTS;
  @Field(t.delimited(t.number())) operands!: number[];

  matches(price: number): boolean {
    const [first, second] = this.operands;
    if (this.operator === 'btw') return first <= price && price <= second;
    return this.operator === 'lt' ? price < first : price > first;
  }
}

const splitAtColon = t.transform(t.string(), {
  receive: (text) => {
    const [operator, ...rest] = text.split(':');
    return { operator, operands: rest.join(':') };
  },
  send: ({ operator, operands }) => `${operator}:${operands}`,
});

/** Text such as `btw:100,200`. The transform only splits it; the model converts and checks. */
export const priceFilter = t.pipe(splitAtColon, PriceFilter);
