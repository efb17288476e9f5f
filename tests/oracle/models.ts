import { oracle, ours } from '../services/libraries';

// Both libraries cast to these same classes, so a strict deepEqual compares their classes too.

export class User {
  name = 'anonymous';

  greet(): string {
    return `Hello, ${this.name}`;
  }
}

export class Post {
  title = '';
}

/** An interceptor that adds its name to the trail of a model. */
export const sign = (name: string) => (model: { trail?: string[] }) =>
  Object.assign(model, { trail: [...(model.trail ?? []), name] });

const interceptor = { receive: sign('receive'), send: sign('send') };

@ours.InterceptModel(interceptor)
@oracle.InterceptModel(interceptor)
export class Note {
  trail: string[] = [];
}

export function instance<T extends object>(type: new () => T, values: object): T {
  return Object.assign(new type(), values);
}
