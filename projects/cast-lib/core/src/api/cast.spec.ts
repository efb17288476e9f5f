import { cast, Field, serialize } from 'cast-lib/core';
import * as t from 'cast-lib/codecs';

describe('cast', () => {
  it('converts declared fields, and serialize converts them back', () => {
    class Event {
      @Field(t.dateTime(), { name: 'starts_at' }) startsAt!: Date;
    }
    const event = cast(Event, { starts_at: '2024-03-01 10:20:30' });
    expect(serialize(Event, event)).toEqual({ starts_at: '2024-03-01T10:20:30.000Z' });
  });
});
