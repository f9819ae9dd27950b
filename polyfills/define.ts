import { dataDescriptor, defineMethod } from '../src/engine/intrinsics.js';
import { helperReturn } from '../src/protocol/close.js';
import { helperNext } from '../src/protocol/helper.js';
import { ORIGIN_KEY, type Origin } from '../src/protocol/installed.js';

export type Report = {
  /** The names that this call installed. */
  installed: string[];
  /** The names that this call should have installed, but could not. */
  skipped: string[];
};

export type Methods = Readonly<Record<string, unknown>>;

/** Defines a property, and lists `name` in the report as installed or skipped. */
export function define(
  report: Report,
  name: string,
  target: object,
  key: PropertyKey,
  descriptor: PropertyDescriptor,
): void {
  try {
    Object.defineProperty(target, key, descriptor);
    report.installed.push(name);
  } catch {
    report.skipped.push(name);
  }
}

/** Marks each method as ours for the plugin's runtime (see src/protocol/installed.ts), and returns `methods`. */
export function withOrigin(methods: Methods): Methods {
  Object.keys(methods).forEach((name) =>
    defineMethod(methods[name] as object, ORIGIN_KEY, {
      methods,
      next: helperNext,
      return: helperReturn,
    } satisfies Origin),
  );
  return methods;
}

export function defineMethods(
  report: Report,
  target: object,
  methods: Methods,
  names: readonly string[],
): void {
  names.forEach((name) => define(report, name, target, name, dataDescriptor(methods[name])));
}
