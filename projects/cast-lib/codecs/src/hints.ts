// What would help with a refused value. Each function tests `ngDevMode` itself, so that a
// production build drops its body and its text.
import type { Walk } from './engine';

declare const ngDevMode: unknown;

export function dateHint(value: unknown, walk: Walk): string {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    if (typeof value !== 'string') return '';
    if (/^\s*\d\d?[./-]\d\d?[./-]\d/.test(value)) {
      return '; day and month could be either way round, so read it with t.transform';
    }
    if (
      /:\d\d( (?!UTC|GMT|[AP]M)[A-Z]{2,5}|\[[^\]]{1,64}\])\s{0,9}$/.test(value.slice(-80)) &&
      !/[+-]\d\d:\d\d\[/.test(value)
    ) {
      return "; a zone's name is ambiguous without its offset";
    }
    if (walk.strict) return ', the only spelling that `strict` takes';
  }
  return '';
}

export function roundHint(): string {
  return typeof ngDevMode === 'undefined' || ngDevMode ? '; see `round`' : '';
}

export function wrapHint(value: unknown): string {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    if ((value ?? '') !== '') return '; `wrap` takes a lone value';
  }
  return '';
}
