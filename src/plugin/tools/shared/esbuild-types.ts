// The parts of esbuild's plugin API that we use. Bun has nearly the same API.
export type Plugin = { setup(build: Build): unknown };

export interface Settings {
  readonly plugins?: readonly Plugin[];
  readonly loader?: Readonly<Record<string, string>>;
  /** In Bun, the files that are given as text in place of those on the disk. */
  readonly files?: Readonly<Record<string, unknown>>;
  readonly bundle?: boolean;
  readonly format?: string;
  readonly platform?: string;
  readonly target?: string | readonly string[];
}

export interface LoadRequest {
  readonly path: string;
  readonly with?: { readonly type?: string };
  /** Only Bun says which loader it would use. */
  readonly loader?: string;
}

export interface ResolveRequest {
  readonly path: string;
  readonly kind: string;
  readonly resolveDir: string;
  readonly pluginData?: unknown;
}

type Filter = { readonly filter: RegExp; readonly namespace: string };

export interface Build {
  /** The settings, in esbuild. Bun has an imitation of them. */
  readonly initialOptions?: Settings;
  /** The settings, in Bun. */
  readonly config?: Settings;
  onStart(start: () => void): void;
  onLoad(filter: Filter, load: (request: LoadRequest) => Promise<object | undefined>): void;
  onResolve(filter: Filter, resolve: (request: ResolveRequest) => Promise<undefined>): void;
  /** Bun lacks this method. */
  resolve(
    name: string,
    from: object,
  ): Promise<{ readonly errors: unknown[]; readonly external: boolean; readonly path: string }>;
}
