import { Field, Model } from 'cast-lib';
import * as t from 'cast-lib/codecs';

@Model({ naming: 'snake_case', unknownKeys: 'strip' })
class Resource {
  @Field(t.int()) id!: number;
}

export class Account extends Resource {
  @Field(t.string()) login!: string;
  @Field(t.url()) htmlUrl!: string;
}

export class Label extends Resource {
  @Field(t.string()) name!: string;
}

export class Issue extends Resource {
  @Field(t.string()) title!: string;
  @Field(Account, { name: 'user' }) author!: Account;
  @Field(t.array(Label)) labels: Label[] = [];
  @Field(t.dateTime()) createdAt!: Date;
  @Field(t.nullable(t.dateTime())) closedAt!: Date | null;
}

@Model({ unknownKeys: 'strip' })
export class IssueEvent {
  @Field(t.string()) action!: string;
  @Field(Issue) issue!: Issue;
  @Field(t.string(), { path: 'repository.full_name' })
  repository!: string;
}
