import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'ts5';

export const compilers = {
  '5.6': resolve('node_modules/ts5/bin/tsc'),
  newest: resolve('node_modules/typescript/bin/tsc'),
};

/** What the compiler complains of, or ''. */
export function typeErrors(compiler, args, cwd = '.') {
  const { status, stdout, stderr } = spawnSync(process.execPath, [compiler, ...args], {
    cwd,
    encoding: 'utf8',
  });
  return status === 0 ? '' : `exit ${status}: ${stdout}${stderr}`;
}

const parsedLibs = new Map();

/** As `typeErrors` for one project. TypeScript 5.6 runs in this process, where it starts and parses its libs only once. */
export function projectErrors(compiler, project, { skipDefaultLibCheck = true } = {}) {
  if (compiler !== compilers['5.6']) return typeErrors(compiler, ['-p', project]);
  const path = existsSync(`${project}/tsconfig.json`) ? `${project}/tsconfig.json` : project;
  const { options, fileNames, errors } = ts.getParsedCommandLineOfConfigFile(
    path,
    { skipDefaultLibCheck },
    ts.sys,
  );
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (name, ...rest) => {
    if (!name.startsWith(host.getDefaultLibLocation())) return getSourceFile(name, ...rest);
    return parsedLibs.get(name) ?? parsedLibs.set(name, getSourceFile(name, ...rest)).get(name);
  };
  const diagnostics = ts.getPreEmitDiagnostics(ts.createProgram(fileNames, options, host));
  return ts.formatDiagnostics([...errors, ...diagnostics], host);
}
