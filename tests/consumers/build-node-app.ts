import { Project, type Library } from './project';

/** Installs and compiles the Node app, to dist/node/main.js. */
export async function buildNodeApp({ name, source }: Library): Promise<Project> {
  const project = new Project();
  project.copyApps({ name, source });
  project.write('tsconfig.json', {
    files: ['src/node/main.ts'],
    compilerOptions: {
      strict: true,
      experimentalDecorators: true,
      target: 'ES2022',
      lib: ['ES2022'],
      module: 'NodeNext',
      outDir: 'dist',
    },
  });
  await project.install(
    { [name]: source, typescript: '5.9', '@types/node': '20' },
    { type: 'module' },
  );
  await project.run('tsc');
  return project;
}
