// `node --import iterfuse/register` turns chains of iterator helpers into loops as Node loads each file.
import { Buffer } from 'node:buffer';
import Module from 'node:module';
import { fileURLToPath } from 'node:url';
import { findBabel } from './internal/babel.js';
import { fuseWithInlineMap } from './internal/inline-map.js';

// To import node:process would open the standard streams, which adds to every start-up.
declare const process: {
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly version: string;
};

if (!Module.registerHooks)
  throw new Error(
    `iterfuse/register needs module.registerHooks, which Node ${process.version} lacks. Use Node 22.15 or later, or build with iterfuse/esbuild.`,
  );
findBabel('iterfuse/register');

// A flag of Node's has no way to pass options.
const shouldReport = process.env.ITERFUSE_REPORT === '1';

const reported = new Set<string>();

function fuse(path: string, code: string, format: string | null | undefined): string | undefined {
  const isFirst = shouldReport && reported.size < reported.add(path).size;
  return fuseWithInlineMap({ path, code, isModule: !!format?.startsWith('module') }, isFirst);
}

Module.registerHooks({
  load(url, context, next) {
    const loaded = next(url, context);
    const { source, format } = loaded;
    // With no format yet, Node is going to tell it from the syntax.
    const isScript = !format || /^(module|commonjs|typescript)/.test(format);
    if (!source || !isScript || !url.startsWith('file:')) return loaded;
    const code = typeof source === 'string' ? source : Buffer.from(source).toString();
    const fused = fuse(fileURLToPath(url), code, format);
    return fused === undefined ? loaded : { ...loaded, source: fused };
  },
});

// tsx reads a CommonJS file itself, past the hooks, and hands its text to this method.
const { _compile: compile } = Module.prototype;
Module.prototype._compile = function (code, path, format) {
  return compile.call(this, fuse(path, code, format) ?? code, path, format);
};
