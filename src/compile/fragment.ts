import { isFunction } from '../engine/intrinsics.js';

/**
 * One stage's share of the generated loop, as text. In it, `value` is the current item, and
 * `continue` drops that item.
 */
export interface Fragment {
  /** Statements at the start of a run that check an argument, and may throw. */
  readonly check?: string;
  /** Statements for each item. */
  readonly body: string;
  /** A condition, tested after `body`, that ends the run and closes the source. */
  readonly stopWhen?: string;
  /** A condition, tested before each read, that ends the run and closes the source. */
  readonly closeWhen?: string;
  /** A condition, tested before each read, that ends the run and leaves the source open. */
  readonly leaveWhen?: string;
  /** A condition under which the stage does not look at the item it is about to get. */
  readonly skipWhen?: string;
  /** Whether `body` leaves a source in `value`, whose items the later stages get. */
  readonly flattens?: boolean;
  /** A consumer's result. */
  readonly result?: string;
}

/** Hands out the names that a fragment may use. Nothing from the caller becomes text. */
export interface Scope {
  /** A name for `value`, which goes in as an argument. */
  constant(value: unknown): string;
  /** A variable that each run starts at the expression `initial`. */
  variable(initial: string): string;
  /** An expression for the result of `check`, which closes the source if it throws. */
  checked(check: () => unknown): string;
}

/** Gives nothing for arguments that are invalid or need coercion: those run the ordinary way. */
export type Fuser = (scope: Scope, args: readonly unknown[]) => Fragment | undefined;

/** A fuser for a helper that takes a callback. `build` gets the text of the call. */
export function withCallback(build: (invocation: string, scope: Scope) => Fragment): Fuser {
  return (scope, args) => (isFunction(args[0]) ? build(invoke(scope, args[0]), scope) : undefined);
}

/** The text of `fn(value, index)`. */
export function invoke(scope: Scope, fn: unknown): string {
  return `${scope.constant(fn)}(value, ${scope.variable('0')}++)`;
}
