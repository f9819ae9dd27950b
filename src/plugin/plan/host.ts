// What the plugin learns about its surroundings from the process and the disk.
import { existsSync } from 'node:fs';
import Module, { createRequire } from 'node:module';

/** The tool that runs Babel, and what it is doing. */
export interface Caller {
  readonly name: string | undefined;
  readonly takesModules: boolean | undefined;
  readonly isTestRun: boolean;
}

/** Vitest, c8, Node's test runner and nyc set these environment variables. */
const TEST_VARIABLES = ['VITEST', 'NODE_V8_COVERAGE', 'NYC_CONFIG'];

/** Test runs are not fused, because a loop has branches that the user never wrote, which would lower coverage. */
export const isTestRun = (name: string | undefined, envName: string): boolean =>
  envName === 'test' || name === 'babel-jest' || TEST_VARIABLES.some((variable) => process.env[variable]);

/** Babel's own `env()` cannot tell, since it is 'development' by default. A dev server sets the variable itself. */
export const mayBeDevServer = (): boolean => process.env.NODE_ENV === 'development';

/** False for a file in a workspace package that does not depend on iterfuse, where an import would fail the build. */
export function canResolve(filename: string, specifier: string): boolean {
  if (!existsSync(filename)) return true;
  const { globalPaths } = Module as unknown as { globalPaths: string[] };
  try {
    const { resolve } = createRequire(filename);
    // pnpm's commands set NODE_PATH, which `require` follows but `import` does not.
    const isNear = (folder: string): boolean =>
      !globalPaths.includes(folder) && existsSync(`${folder}/iterfuse`);
    return !!resolve(specifier) && (!process.env.NODE_PATH || resolve.paths(specifier)!.some(isNear));
  } catch {
    return false;
  }
}
