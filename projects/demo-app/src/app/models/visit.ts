import { Field } from 'cast-lib';
import * as t from 'cast-lib/codecs';
import { countOf } from './count-of';

const MINUTE = 60_000;
const UNITS = [
  { name: 'year', length: 365 * 24 * 60 * MINUTE },
  { name: 'month', length: 30 * 24 * 60 * MINUTE },
  { name: 'day', length: 24 * 60 * MINUTE },
  { name: 'hour', length: 60 * MINUTE },
  { name: 'minute', length: MINUTE },
];

/** The server's clock at the first render, so that both sides write the same "3 days ago". */
export class Visit {
  @Field(t.dateTime()) startedAt = new Date();

  ago(moment: Date): string {
    const elapsed = this.startedAt.getTime() - moment.getTime();
    const unit = UNITS.find(({ length }) => elapsed >= length);
    return unit ? `${countOf(Math.floor(elapsed / unit.length), unit.name)} ago` : 'just now';
  }

  describe(): string {
    return `Rendered on the server on ${this.startedAt.toUTCString()}`;
  }
}
