import { join } from 'node:path';
import manifest from '../../package.json';

export const root = join(import.meta.dirname, '../..');

/** Each entry point by the name that users import, with the path of its built types. */
export const entries = Object.entries(manifest.exports).flatMap(([subpath, target]) =>
  typeof target === 'string'
    ? []
    : [{ name: manifest.name + subpath.slice(1), types: join(root, target.types) }],
);
