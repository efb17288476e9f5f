// Properties are only `declare`d, so that an instance has no key that its payload lacks.

export class Account {
  declare login: string;
  declare timesReceived?: number;
}

export const accountInterceptor = {
  receive: (account: Account) =>
    Object.assign(account, { timesReceived: (account.timesReceived ?? 0) + 1 }),
};

export class Label {
  declare name: string;
}

export class Issue {
  declare labels?: Label[];

  hasLabel(name: string): boolean {
    return !!this.labels?.some((label) => label.name === name);
  }
}

export class PullRequest extends Issue {}
export class Repository {}
export class Commit {}
export class Change {}

export class WebhookEvent {
  declare sender?: Account;
  declare issue?: Issue;

  isFrom(login: string): boolean {
    return this.sender?.login === login;
  }
}

export const shape = {
  sender: () => Account,
  repository: () => Repository,
  'repository.owner': () => Account,
  'repositories.*': () => Repository,
  issue: () => Issue,
  'issue.user': () => Account,
  'issue.assignee': () => Account,
  'issue.assignees.*': () => Account,
  'issue.labels.*': () => Label,
  'issue.milestone.creator': () => Account,
  pull_request: () => PullRequest,
  'pull_request.labels.*': () => Label,
  'pull_request.head.repo': () => Repository,
  'pull_request.head.repo.owner': () => Account,
  'check_run.check_suite.pull_requests.*.base.repo': () => Repository,
  'commits.*': () => Commit,
  'commits.*.author': () => Account,
  'changes.{}': () => Change,
};
