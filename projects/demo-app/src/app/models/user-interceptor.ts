import type { ModelInterceptorContract } from 'cast-lib';
import type { User } from './user';

/** What the API writes differently. */
interface WireUser {
  joined_at?: string;
  interests?: string;
}

/** By hand, what `@Field` does for the other models. */
export class UserInterceptor implements ModelInterceptorContract<User> {
  receive(user: User): User {
    const wire = user as unknown as WireUser;
    if (!wire.joined_at || !user.profile) throw new Error('A user lacks a profile or joined_at.');
    user.joinedAt = new Date(wire.joined_at);
    user.interests = wire.interests?.length ? wire.interests.split(',') : [];
    delete wire.joined_at;
    return user;
  }

  send(user: Partial<User>): Partial<User> {
    const wire = user as WireUser;
    wire.joined_at = user.joinedAt?.toISOString();
    wire.interests = user.interests?.join(',');
    delete user.joinedAt;
    delete user.posts;
    delete user.comments;
    return user;
  }
}
