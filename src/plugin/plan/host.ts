// Inspects the build's environment: the tool that runs Babel, the environment variables and the installed packages.
import { existsSync } from 'node:fs';
import Module, { createRequire } from 'node:module';

/** Describes the tool that runs Babel. `takesModules` is Babel's `caller.supportsStaticESM`. */
export interface Caller {
  readonly name: string | undefined;
  readonly takesModules: boolean | undefined;
  readonly isTestRun: boolean;
}

/** Vitest, c8, Node's test runner and nyc set these environment variables. */
const TEST_VARIABLES = ['VITEST', 'NODE_V8_COVERAGE', 'NYC_CONFIG'];

/** The plugin is off in test runs, because a generated loop has extra branches that would lower coverage. */
export const isTestRun = (name: string | undefined, envName: string): boolean =>
  envName === 'test' || name === 'babel-jest' || TEST_VARIABLES.some((variable) => process.env[variable]);

/** Reads NODE_ENV, which dev servers set. Babel's `env()` is no help, since it defaults to 'development'. */
export const mayBeDevServer = (): boolean => process.env.NODE_ENV === 'development';

/**
 * Whether the file could import `specifier`. It cannot in a workspace package that does not depend on iterfuse, and
 * adding the import there would fail the build. A file that is not on disk is assumed to be able to.
 */
export function canResolve(filename: string, specifier: string): boolean {
  if (!existsSync(filename)) return true;
  const { globalPaths } = Module as unknown as { globalPaths: string[] };
  try {
    const { resolve } = createRequire(filename);
    // pnpm's commands set NODE_PATH, which `require` uses but `import` ignores. So a match there does not count.
    const isNear = (folder: string): boolean =>
      !globalPaths.includes(folder) && existsSync(`${folder}/iterfuse`);
    return !!resolve(specifier) && (!process.env.NODE_PATH || resolve.paths(specifier)!.some(isNear));
  } catch {
    return false;
  }
}
