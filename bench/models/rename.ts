// Zod and Valibot leave renaming and classes to a function of the user's, like these.
import { Issue, Label, User } from './classes';

type WireUser = Pick<User, 'id' | 'login'> & { avatar_url: string; site_admin: boolean };

type WireIssue = Omit<Issue, 'htmlUrl' | `${string}At`> & {
  html_url: string;
  created_at: Date;
  updated_at: Date;
  closed_at: Date | null;
};

export function toUser(wire: WireUser): User {
  const user = new User();
  user.id = wire.id;
  user.login = wire.login;
  user.avatarUrl = wire.avatar_url;
  user.siteAdmin = wire.site_admin;
  return user;
}

export function toLabel(wire: Label): Label {
  const label = new Label();
  label.id = wire.id;
  label.name = wire.name;
  label.color = wire.color;
  return label;
}

export function toIssue(wire: WireIssue): Issue {
  const issue = new Issue();
  issue.id = wire.id;
  issue.number = wire.number;
  issue.title = wire.title;
  issue.state = wire.state;
  issue.locked = wire.locked;
  issue.comments = wire.comments;
  issue.body = wire.body;
  issue.htmlUrl = wire.html_url;
  issue.createdAt = wire.created_at;
  issue.updatedAt = wire.updated_at;
  issue.closedAt = wire.closed_at;
  issue.user = wire.user;
  issue.labels = wire.labels;
  return issue;
}

export function fromUser({ id, login, avatarUrl, siteAdmin }: User): WireUser {
  return { id, login, avatar_url: avatarUrl, site_admin: siteAdmin };
}

export function fromIssue(issue: Issue): WireIssue {
  const { id, number, title, state, locked, comments, body, user, labels } = issue;
  return {
    id,
    number,
    title,
    state,
    locked,
    comments,
    body,
    html_url: issue.htmlUrl,
    created_at: issue.createdAt,
    updated_at: issue.updatedAt,
    closed_at: issue.closedAt,
    user,
    labels,
  };
}
