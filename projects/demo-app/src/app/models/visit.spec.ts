import { create } from 'cast-lib';
import { Visit } from './visit';

describe('Visit', () => {
  const visit = create(Visit, { startedAt: new Date('2025-06-10T12:00:00Z') });

  for (const [moment, text] of [
    ['2025-06-10T12:05:00Z', 'just now'],
    ['2025-06-10T11:59:00Z', '1 minute ago'],
    ['2025-06-07T01:00:00Z', '3 days ago'],
    ['2023-01-01T00:00:00Z', '2 years ago'],
  ]) {
    it(`calls ${moment} "${text}"`, () => expect(visit.ago(new Date(moment))).toBe(text));
  }
});
