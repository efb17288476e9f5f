import { cast, serialize } from 'cast-lib';
import { User } from './user';

const wire = {
  id: 1,
  name: 'Otter',
  joined_at: '2021-04-12T08:00:00.000Z',
  interests: 'diving,shellfish',
  profile: { home: 'The weir' },
  settings: {},
};

describe('User', () => {
  it('is converted by its interceptor', () => {
    const user = cast(User, wire);
    expect(user.membership()).toBe('Member since 2021');
    expect(user.interests).toEqual(['diving', 'shellfish']);
  });

  it('is sent as it came, without what the API embedded', () => {
    const user = cast(User, { ...wire, posts: [{ id: 3 }] });
    expect(JSON.parse(JSON.stringify(serialize(User, user)))).toEqual(wire);
  });

  it('is refused without what its pages show', () => {
    expect(() => cast(User, { id: 1 })).toThrowError('A user lacks a profile or joined_at.');
  });
});
