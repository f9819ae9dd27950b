import { dataDescriptor, defineMethod, hasOwn } from '../src/engine/intrinsics.js';
import { helperReturn } from '../src/protocol/close.js';
import { helperNext } from '../src/protocol/helper.js';
import { ORIGIN_KEY, type Origin } from '../src/protocol/installed.js';

export type Report = {
  /** What this call defined. */
  installed: string[];
  /** What it should have defined, but could not. */
  skipped: string[];
};

export type Methods = Readonly<Record<string, unknown>>;

export const createReport = (): Report => ({ installed: [], skipped: [] });

/** Defines a non-enumerable property, and notes under `name` how that went. */
export function define(
  report: Report,
  name: string,
  target: object,
  key: PropertyKey,
  descriptor: PropertyDescriptor,
): void {
  try {
    descriptor.enumerable = false;
    Object.defineProperty(target, key, descriptor);
    report.installed.push(name);
  } catch {
    report.skipped.push(name);
  }
}

/** Gives each of `methods` its origin, and gives them back. */
export function withOrigin(methods: Methods): Methods {
  const origin: Origin = { methods, next: helperNext, return: helperReturn };
  Object.keys(methods).forEach((name) => defineMethod(methods[name] as object, ORIGIN_KEY, origin));
  return methods;
}

export function defineMethods(
  report: Report,
  target: object,
  methods: Methods,
  shouldKeep?: (existing: unknown, name: string) => boolean,
): void {
  Object.keys(methods).forEach((name) => {
    if (!shouldKeep?.(hasOwn(target, name) && (target as Methods)[name], name))
      define(report, name, target, name, dataDescriptor(methods[name]));
  });
}
