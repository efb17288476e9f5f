import { Issue, Label, User } from './classes';

type Wire = Record<string, unknown>;

const TIMESTAMP = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/;

function refuse(): never {
  throw new TypeError('Not an issue.');
}

const int = (value: unknown): number =>
  Number.isSafeInteger(value) ? (value as number) : refuse();
const string = (value: unknown): string => (typeof value === 'string' ? value : refuse());
const boolean = (value: unknown): boolean => (typeof value === 'boolean' ? value : refuse());
const array = (value: unknown): unknown[] => (Array.isArray(value) ? value : refuse());
const object = (value: unknown): Wire =>
  value && typeof value === 'object' ? (value as Wire) : refuse();

function date(value: unknown): Date {
  const result = TIMESTAMP.test(string(value)) ? new Date(value as string) : refuse();
  return isNaN(result.getTime()) ? refuse() : result;
}

function readUser(data: unknown): User {
  const wire = object(data);
  const user = new User();
  user.id = int(wire['id']);
  user.login = string(wire['login']);
  user.avatarUrl = string(wire['avatar_url']);
  user.siteAdmin = boolean(wire['site_admin']);
  return user;
}

function readLabel(data: unknown): Label {
  const wire = object(data);
  const label = new Label();
  label.id = int(wire['id']);
  label.name = string(wire['name']);
  label.color = string(wire['color']);
  return label;
}

function readIssue(data: unknown): Issue {
  const wire = object(data);
  const { state, body, closed_at: closedAt } = wire;
  const issue = new Issue();
  issue.id = int(wire['id']);
  issue.number = int(wire['number']);
  issue.title = string(wire['title']);
  issue.state = state === 'open' || state === 'closed' ? state : refuse();
  issue.locked = boolean(wire['locked']);
  issue.comments = int(wire['comments']);
  issue.body = body === null ? null : string(body);
  issue.htmlUrl = string(wire['html_url']);
  issue.createdAt = date(wire['created_at']);
  issue.updatedAt = date(wire['updated_at']);
  issue.closedAt = closedAt === null ? null : date(closedAt);
  issue.user = readUser(wire['user']);
  issue.labels = array(wire['labels']).map(readLabel);
  return issue;
}

export function declare(): { receive(body: unknown): Issue[] } {
  return { receive: (body) => array(body).map(readIssue) };
}
