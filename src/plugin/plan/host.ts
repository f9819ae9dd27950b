// Inspects the build's environment: the tool that runs Babel, the environment variables and the installed packages.
import { existsSync } from 'node:fs';
import Module, { createRequire } from 'node:module';

/**
 * Describes the tool that runs Babel. `takesModules` is Babel's `caller.supportsStaticESM`: whether the tool accepts
 * `import` and `export` in Babel's output.
 */
export interface Caller {
  readonly name: string | undefined;
  readonly takesModules: boolean | undefined;
  readonly isTestRun: boolean;
}

/** Vitest sets the first variable, c8 and Node's test coverage use the second, and nyc sets the third. */
const TEST_VARIABLES = ['VITEST', 'NODE_V8_COVERAGE', 'NYC_CONFIG'];

/** The plugin is off in test runs, because a generated loop has extra branches that would lower coverage. */
export const isTestRun = (name: string | undefined, envName: string): boolean =>
  envName === 'test' || name === 'babel-jest' || TEST_VARIABLES.some((variable) => process.env[variable]);

/**
 * Dev servers set NODE_ENV to 'development'. Babel's `env()` cannot be used instead, because it also returns
 * 'development' when NODE_ENV is not set.
 */
export const mayBeDevServer = (): boolean => process.env.NODE_ENV === 'development';

/**
 * Whether the file could import `specifier`, which is one of iterfuse's modules. In a workspace package that does not
 * depend on iterfuse, for example, adding the import would fail the build. A file that is not on disk cannot be
 * checked, so we assume that the import would work.
 */
export function canResolve(filename: string, specifier: string): boolean {
  if (!existsSync(filename)) return true;
  const { globalPaths } = Module as unknown as { globalPaths: string[] };
  try {
    const { resolve } = createRequire(filename);
    // pnpm's commands set NODE_PATH. `require` searches those folders, but `import` does not. So when NODE_PATH is set,
    // iterfuse must also be in an ordinary `node_modules` folder above the file.
    const isNear = (folder: string): boolean =>
      !globalPaths.includes(folder) && existsSync(`${folder}/iterfuse`);
    return !!resolve(specifier) && (!process.env.NODE_PATH || resolve.paths(specifier)!.some(isNear));
  } catch {
    return false;
  }
}
