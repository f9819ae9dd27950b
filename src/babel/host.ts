// What the plugin learns from the process and the disk.

declare const process: {
  readonly env: Readonly<Record<string, string | undefined>>;
  getBuiltinModule?(name: string): any;
};

/** The tool that runs Babel, and what it is doing. */
export interface Caller {
  readonly name: string | undefined;
  readonly takesModules: boolean | undefined;
  readonly isTestRun: boolean;
}

/** Vitest, c8, Node's test runner and nyc set these. */
const TEST_VARIABLES = ['VITEST', 'NODE_V8_COVERAGE', 'NYC_CONFIG'];

/** A loop has branches that the user never wrote, which would count against a test run's coverage. */
export const isTestRun = (name: string | undefined, envName: string): boolean =>
  envName === 'test' || name === 'babel-jest' || TEST_VARIABLES.some((variable) => process.env[variable]);

/** Babel's own name for the environment is 'development' by default, but a dev server says so itself. */
export const mayBeDevServer = (): boolean => process.env.NODE_ENV === 'development';

/** The file as its author saved it. It is empty for a virtual one. */
export function readSaved(filename: string): string {
  try {
    return process.getBuiltinModule!('fs').readFileSync(filename, 'utf8');
  } catch {
    return '';
  }
}

/** False for a file of a workspace's package that does not depend on iterfuse, whose build the import would fail. */
export function canResolve(filename: string, specifier: string): boolean {
  const exists = process.getBuiltinModule?.('fs').existsSync;
  if (!exists?.(filename)) return true;
  const { createRequire, globalPaths } = process.getBuiltinModule!('module');
  try {
    const { resolve } = createRequire(filename);
    // pnpm's commands set NODE_PATH, which only `require` follows.
    const isNear = (folder: string): boolean => !globalPaths.includes(folder) && exists(`${folder}/iterfuse`);
    return !!resolve(specifier) && (!process.env.NODE_PATH || resolve.paths(specifier).some(isNear));
  } catch {
    return false;
  }
}
