// The models that every contender gives: 13 fields, of which two hold other models.

export class User {
  id!: number;
  login!: string;
  avatarUrl!: string;
  siteAdmin!: boolean;
}

export class Label {
  id!: number;
  name!: string;
  color!: string;
}

export class Issue {
  id!: number;
  number!: number;
  title!: string;
  state!: 'open' | 'closed';
  locked!: boolean;
  comments!: number;
  body!: string | null;
  htmlUrl!: string;
  createdAt!: Date;
  updatedAt!: Date;
  closedAt!: Date | null;
  user!: User;
  labels!: Label[];
}
