import { clockOf } from '../engine';

const USUAL = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d{3})?Z$/;

/** Reads `2024-03-01T10:20:30Z` by its character codes, which makes no strings; else gives `NaN`. */
export function readUsual(text: unknown): number {
  if (typeof text !== 'string' || !USUAL.test(text)) return NaN;
  return clockOf(
    digitsAt(text, 0, 4),
    digitsAt(text, 5, 7),
    digitsAt(text, 8, 10),
    digitsAt(text, 11, 13),
    digitsAt(text, 14, 16),
    digitsAt(text, 17, 19),
    digitsAt(text, 20, text.length - 1),
  );
}

function digitsAt(text: string, start: number, end: number): number {
  let number = 0;
  for (let index = start; index < end; index++) number = number * 10 + text.charCodeAt(index) - 48;
  return number;
}
