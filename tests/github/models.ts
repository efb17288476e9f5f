import * as t from 'cast-lib/codecs';
import { Field, Model } from 'cast-lib/core';

@Model({ naming: 'snake_case' })
abstract class Resource {
  @Field(t.int({ min: 1 })) id!: number;
  @Field(t.optional(t.string())) nodeId?: string;
  @Field(t.url()) url!: string;
}

export class User extends Resource {
  @Field(t.string({ min: 1 })) login!: string;
  @Field(t.enumOf(['User', 'Organization', 'Bot'])) type!: 'User' | 'Organization' | 'Bot';
  @Field(t.boolean()) siteAdmin!: boolean;
  @Field(t.url()) avatarURL!: string;
  @Field(t.url()) htmlURL!: string;
}

export class Label extends Resource {
  @Field(t.string()) name!: string;
  @Field(t.string({ pattern: /^[\da-f]{6}$/i })) color!: string;
  @Field(t.boolean(), { name: 'default' }) isDefault!: boolean;
  @Field(t.optional(t.nullable(t.string()))) description?: string | null;
}

export class Issue extends Resource {
  @Field(t.int()) number!: number;
  @Field(t.string()) title!: string;
  @Field(t.nullable(t.string())) body!: string | null;
  @Field(t.optional(t.enumOf(['open', 'closed']))) state?: 'open' | 'closed';
  @Field(User, { name: 'user' }) author!: User;
  @Field(t.optional(t.nullable(User))) assignee?: User | null;
  @Field(t.array(User)) assignees: User[] = [];
  @Field(t.optional(t.array(Label))) labels?: Label[];
  @Field(t.optional(t.int()), { path: 'reactions.total_count' }) reactionCount?: number;
  @Field(t.dateTime()) createdAt!: Date;
  @Field(t.dateTime()) updatedAt!: Date;
  @Field(t.nullable(t.dateTime())) closedAt!: Date | null;
}

export class Repository extends Resource {
  @Field(t.string()) fullName!: string;
  @Field(User) owner!: User;
  @Field(t.boolean(), { name: 'private' }) isPrivate!: boolean;
  @Field(t.nullable(t.string())) description!: string | null;
  @Field(t.int({ min: 0 })) stargazersCount!: number;
  @Field(t.optional(t.set(t.string()))) topics?: Set<string>;
  // Push events write these two as seconds since 1970, and all others as ISO text.
  @Field(t.dateTime({ epoch: 's' })) createdAt!: Date;
  @Field(t.dateTime({ epoch: 's' })) pushedAt!: Date;
  @Field(t.dateTime()) updatedAt!: Date;
}
