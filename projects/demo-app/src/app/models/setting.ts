import { Field } from 'cast-lib';
import * as t from 'cast-lib/codecs';

export class Setting {
  @Field(t.string()) label!: string;
  @Field(t.boolean()) enabled = false;

  toggle(): void {
    this.enabled = !this.enabled;
  }
}
