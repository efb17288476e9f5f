import type { Scope } from '../engine/options';

/** What a rule that is a function sees. */
export interface RuleScope extends Scope {
  groups: readonly string[];
}

/** Whether a field takes part: a boolean, a group's name, any of several rules, or a function. */
export type Rule =
  | boolean
  | string
  | readonly Rule[]
  // A method's parameters are compared both ways, so a rule may name its own context type.
  | { rule(scope: RuleScope): boolean }['rule'];

export function holds(rule: Rule, scope: Scope): boolean {
  if (typeof rule === 'boolean') return rule;
  const { groups = [], version, context } = scope;
  // Untyped code may give one group as text, in which `includes` would find any part.
  if (typeof rule === 'string') {
    return Array.isArray(groups) ? groups.includes(rule) : (groups as unknown) === rule;
  }
  return typeof rule === 'function'
    ? rule({ groups, version, context })
    : rule.some((part) => holds(part, scope));
}

/**
 * A rule that holds when all of the given ones do.
 *
 * @example
 * allOf('admin', since(2))
 */
export function allOf(...rules: Rule[]): Rule {
  return (scope) => rules.every((rule) => holds(rule, scope));
}

/** A rule that holds when any of the given ones does. */
export function anyOf(...rules: Rule[]): Rule {
  return rules;
}

/** A rule that holds when the given one does not. */
export function not(rule: Rule): Rule {
  return (scope) => !holds(rule, scope);
}

/** A rule that holds from this version on, and when no version is given. */
export function since(first: number): Rule {
  return ({ version }) => version === undefined || version >= first;
}

/** A rule that holds below this version, and when no version is given. */
export function until(end: number): Rule {
  return ({ version }) => version === undefined || version < end;
}
