import { Field, Model } from 'cast-lib';
import * as t from 'cast-lib/codecs';

const invalidParam = t.object({ name: t.string(), reason: t.string() });

/** An error from the API, in the format of RFC 9457. */
@Model({ naming: 'snake_case' })
export class Problem {
  @Field(t.int()) status!: number;
  @Field(t.string()) title!: string;
  @Field(t.string()) detail = '';
  @Field(t.array(invalidParam)) invalidParams: t.Infer<typeof invalidParam>[] = [];

  reasonFor(name: string): string | undefined {
    return this.invalidParams.find((param) => param.name === name)?.reason;
  }
}
