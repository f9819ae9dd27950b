// The little of Node that the build tools use. Its full types would make its globals visible to all the source.
interface ImportMeta {
  readonly url: string;
}

declare module 'node:buffer' {
  export const Buffer: {
    from(
      data: string | ArrayBuffer | ArrayBufferView,
      encoding?: string,
    ): { toString(encoding?: string): string };
  };
}

declare module 'node:fs' {
  export function readFileSync(path: string, encoding: 'utf8'): string;
}

declare module 'node:module' {
  export function createRequire(from: string): { (name: string): unknown; resolve(name: string): string };

  export class SourceMap {
    constructor(payload: object);
    findEntry(
      line: number,
      column: number,
    ): { generatedLine?: number; originalSource?: string; originalLine: number; originalColumn: number };
  }

  export type Loaded = { format?: string | null; source?: string | ArrayBuffer | ArrayBufferView | null };

  const Module: {
    prototype: { _compile(code: string, path: string, format?: string): unknown };
    registerHooks?(hooks: {
      load(url: string, context: object, next: (url: string, context: object) => Loaded): Loaded;
    }): void;
  };
  export default Module;
}

declare module 'node:path' {
  export const sep: string;
  export function dirname(path: string): string;
  export function extname(path: string): string;
  export function resolve(...parts: string[]): string;
}

declare module 'node:url' {
  export function fileURLToPath(url: string): string;
}
