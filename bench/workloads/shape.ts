import 'reflect-metadata';
import { CastResponse } from 'cast-lib';
import { CastResponse as PeerCastResponse } from 'cast-response';
import { plainToInstance, Type } from 'class-transformer';
import { OURS, Workload } from './workload';

class User {
  declare login: string;

  mention(): string {
    return `@${this.login}`;
  }
}

class Label {
  declare color: string;

  css(): string {
    return `#${this.color}`;
  }
}

class Milestone {
  declare creator: User;
}

class Issue {
  declare state: string;

  isOpen(): boolean {
    return this.state === 'open';
  }
}

// Applied by hand, so that the classes have no fields that only one contender needs.
Type(() => User)(Milestone.prototype, 'creator');
Type(() => Milestone)(Issue.prototype, 'milestone');
Type(() => Label)(Issue.prototype, 'labels');
for (const key of ['user', 'assignee', 'assignees']) Type(() => User)(Issue.prototype, key);

const shape = {
  user: (): typeof User => User,
  assignee: (): typeof User => User,
  'assignees.*': (): typeof User => User,
  'labels.*': (): typeof Label => Label,
  'milestone.creator': (): typeof User => User,
  milestone: (): typeof Milestone => Milestone,
};

class Service {
  @CastResponse(() => Issue, { shape })
  issues(body: unknown): unknown {
    return body;
  }

  @PeerCastResponse(() => Issue, { shape })
  peerIssues(body: unknown): unknown {
    return body;
  }

  @CastResponse(() => User)
  user(body: unknown): unknown {
    return body;
  }

  @PeerCastResponse(() => User)
  peerUser(body: unknown): unknown {
    return body;
  }
}

const service = new Service();

export function shapeCast(json: string): Workload {
  return {
    title: 'Shape cast, every key kept',
    input: () => JSON.parse(json),
    contenders: {
      [OURS]: (body) => service.issues(body),
      'cast-response': (body) => service.peerIssues(body),
      'class-transformer': (body) => plainToInstance(Issue, body),
    },
    targets: { 'cast-response': 1.5, 'class-transformer': 10 },
  };
}

export function smallObjects(): Workload {
  const users = Array.from({ length: 20_000 }, (_, id) => ({ id, login: `u${id}`, admin: false }));
  const json = JSON.stringify(users);
  return {
    title: 'One small object through a decorated method, 20,000 times',
    input: () => JSON.parse(json),
    contenders: {
      [OURS]: (bodies: unknown[]) => bodies.map((body) => service.user(body)),
      'cast-response': (bodies: unknown[]) => bodies.map((body) => service.peerUser(body)),
    },
    targets: { 'cast-response': 1 },
  };
}
