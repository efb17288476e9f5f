import { defineCodec, Runner } from './codec';
import { failFormat, failType } from './fail';
import { readTimestamp } from './timestamp';
import { converts } from './walk';

/** What `Date` means as a type: ISO 8601 text, or milliseconds. */
export function dateCodec(): Runner {
  return defineCodec('Date', {}, (direction) => (value, walk) => {
    let time: number;
    if (typeof value === 'string') {
      const { clock = NaN, offset = 0 } = readTimestamp(value.trim()) ?? {};
      time = clock - offset;
    } else if (value instanceof Date || (typeof value === 'number' && converts(walk))) {
      time = +value;
    } else {
      return failType(walk, 'a date', value);
    }
    const date = new Date(time);
    if (isNaN(+date)) return failFormat(walk, 'an ISO 8601 date');
    return direction === 'send' ? date.toISOString() : date;
  });
}
