// `node --import iterfuse/register` turns chains of iterator helpers into loops as Node loads each file.
import Module from 'node:module';
import { fileURLToPath } from 'node:url';
import { findBabel } from './shared/find-babel.js';
import { fuseWithInlineMap } from './shared/inline-map.js';

type Context = { readonly conditions: Iterable<string> };

type Loaded = { readonly format?: string | null; readonly source?: string | Uint8Array | null };

/** `registerHooks` is new in Node 22.15. `_extensions` and `_compile` are internals that have no public types. */
const {
  registerHooks,
  prototype,
  _extensions: requireHooks,
} = Module as unknown as {
  registerHooks?(hooks: {
    load(url: string, context: Context, next: (url: string, context: Context) => Loaded): Loaded;
  }): void;
  _extensions: Readonly<Record<string, unknown>>;
  prototype: { _compile(code: string, path: string, format?: string): unknown };
};

if (!registerHooks)
  throw new Error(
    `iterfuse/register needs module.registerHooks, which Node ${process.version} lacks. Use Node 22.15 or later, or build with iterfuse/esbuild.`,
  );

const loadBabel = findBabel('iterfuse/register');

// Node's --import flag has no way to pass options.
const wantsReport = process.env.ITERFUSE_REPORT === '1';

/** The paths handled so far. A file may pass through both hooks below, but must be reported only once. */
const seen = new Set<string>();

function fuse(path: string, code: string, format: string | null | undefined): string | undefined {
  const shouldReport = wantsReport && !seen.has(path);
  seen.add(path);
  return fuseWithInlineMap(
    { path, code, isModule: !!format?.startsWith('module') },
    { loadBabel, shouldReport },
  );
}

/**
 * Whether a `require` hook, such as ts-node's, may compile the file after our `load` hook. That compiler would
 * type-check the generated loops and reject them. So our `load` hook skips the file, and the `_compile` patch below
 * transforms it instead.
 */
const mayBeCompiledLater = ({ conditions }: Context, format: Loaded['format']): boolean =>
  /* c8 ignore next -- test/tools runs the last branch in ts-node */
  Array.from(conditions).includes('require') || (format === 'commonjs-typescript' && '.ts' in requireHooks);

registerHooks({
  load(url, context, next) {
    const loaded = next(url, context);
    const { source, format } = loaded;
    // Node leaves `format` unset when it has yet to choose between ESM and CommonJS. Either way, the file is code.
    const isScript = !format || /^(module|commonjs|typescript)/.test(format);
    if (!source || !isScript || mayBeCompiledLater(context, format) || !url.startsWith('file:'))
      return loaded;
    const code = typeof source === 'string' ? source : Buffer.from(source).toString();
    const fused = fuse(fileURLToPath(url), code, format);
    return fused === undefined ? loaded : { ...loaded, source: fused };
  },
});

// Every file that is loaded with `require` reaches `_compile` last, after any compiler hook has run.
const { _compile: compile } = prototype;
prototype._compile = function (code, path, format) {
  return compile.call(this, fuse(path, code, format) ?? code, path, format);
};
