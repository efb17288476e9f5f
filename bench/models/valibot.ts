import * as v from 'valibot';
import { toIssue, toLabel, toUser } from './rename';

export function declare(): { receive(body: unknown): unknown } {
  const int = v.pipe(v.number(), v.safeInteger());
  const date = v.pipe(v.string(), v.isoTimestamp(), v.toDate());
  const user = v.pipe(
    v.object({ id: int, login: v.string(), avatar_url: v.string(), site_admin: v.boolean() }),
    v.transform(toUser),
  );
  const label = v.pipe(
    v.object({ id: int, name: v.string(), color: v.string() }),
    v.transform(toLabel),
  );
  const issue = v.pipe(
    v.object({
      id: int,
      number: int,
      title: v.string(),
      state: v.picklist(['open', 'closed']),
      locked: v.boolean(),
      comments: int,
      body: v.nullable(v.string()),
      html_url: v.string(),
      created_at: date,
      updated_at: date,
      closed_at: v.nullable(date),
      user,
      labels: v.array(label),
    }),
    v.transform(toIssue),
  );
  const issues = v.array(issue);
  return { receive: (body) => v.parse(issues, body) };
}
