import { Field } from 'cast-lib';
import * as t from 'cast-lib/codecs';

export class Profile {
  @Field(t.string()) bio = '';
  @Field(t.string()) home!: string;

  whereabouts(): string {
    return `Lives at ${this.home.toLowerCase()}`;
  }
}
