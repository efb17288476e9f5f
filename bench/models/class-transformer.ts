import 'reflect-metadata';
import { Expose, instanceToPlain, Transform } from 'class-transformer';
import { Issue, User } from './classes';

/** class-transformer checks nothing, and so does less work here than the others. */
export function declare(): { send(models: Issue[]): unknown } {
  const rename = (target: object, property: string): void =>
    Expose({ name: property.replace(/[A-Z]/, (letter) => `_${letter.toLowerCase()}`) })(
      target,
      property,
    );
  for (const property of ['avatarUrl', 'siteAdmin']) rename(User.prototype, property);
  rename(Issue.prototype, 'htmlUrl');
  for (const property of ['createdAt', 'updatedAt', 'closedAt']) {
    rename(Issue.prototype, property);
    Transform(({ value }) => value?.toISOString() ?? null)(Issue.prototype, property);
  }
  return { send: (models) => instanceToPlain(models) };
}
