// The parts of esbuild's plugin API that we use. Bun has nearly the same API.
export type Plugin = { setup(build: Build): unknown };

export interface Settings {
  readonly plugins?: readonly Plugin[];
  readonly loader?: Readonly<Record<string, string>>;
  /** Bun's in-memory files, by path, which take the place of the files on disk. */
  readonly files?: Readonly<Record<string, unknown>>;
  readonly bundle?: boolean;
  readonly format?: string;
  readonly platform?: string;
  readonly target?: string | readonly string[];
}

export interface LoadRequest {
  readonly path: string;
  readonly with?: { readonly type?: string };
  /** The loader that the tool would use for the file, such as 'ts'. Only Bun provides it. */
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
  /** esbuild's build options. Bun only imitates this property, so prefer `config` where that exists. */
  readonly initialOptions?: Settings;
  /** Bun's build options. esbuild lacks this property, so it also tells us which tool is running. */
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
