import { exec } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join, relative } from 'node:path';
import { root } from '../package/manifest';
import { temporaryFolder } from '../package/tarball';

const APPS = join(import.meta.dirname, 'apps');

/** The library, as a line of `dependencies`. */
export interface Library {
  name: string;
  source: string;
}

/** An npm project outside the checkout, which sees none of the checkout's packages or commands. */
export class Project {
  readonly folder = temporaryFolder();

  /** @param toolbox A project whose commands come first, such as another `node`. */
  constructor(private readonly toolbox?: Project) {}

  write(path: string, content: string | object): void {
    const file = join(this.folder, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content, null, 2));
  }

  /** Copies the apps to src/, importing the library by the name that it is installed under. */
  copyApps({ name }: Library): void {
    for (const entry of readdirSync(APPS, { recursive: true, withFileTypes: true })) {
      if (!entry.isFile()) continue;
      const file = join(entry.parentPath, entry.name);
      const text = readFileSync(file, 'utf8').replaceAll("from 'cast-lib", `from '${name}`);
      this.write(join('src', relative(APPS, file)), text);
    }
  }

  async install(dependencies: Record<string, string>, manifest: object = {}): Promise<void> {
    this.write('package.json', { private: true, ...manifest, dependencies });
    // npm 12 refuses a git dependency unless it is told otherwise.
    await this.run('npm install --no-audit --no-fund --allow-git=root');
  }

  /** Gives what the command printed, or fails with all of its output. */
  run(command: string): Promise<string> {
    const PATH = [
      ...[this.toolbox ?? this, this].map(({ folder }) => join(folder, 'node_modules', '.bin')),
      ...(process.env['PATH'] ?? '').split(delimiter).filter((folder) => !folder.startsWith(root)),
    ].join(delimiter);
    const env = { ...process.env, PATH, NG_CLI_ANALYTICS: 'false' };
    return new Promise((resolve, reject) => {
      exec(command, { cwd: this.folder, env }, (error, output) =>
        error ? reject(new Error(error.message + output)) : resolve(output),
      );
    });
  }
}
