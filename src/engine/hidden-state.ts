import { hasRealSymbols } from './intrinsics.js';

/**
 * A key that stands in for an internal slot. A WeakMap hides more, but is slow and not in ES5.
 * A polyfilled Symbol would add a setter to Object.prototype for each symbol made.
 */
export function createSlot(name: string): PropertyKey {
  return hasRealSymbols ? Symbol(name) : '@@' + name;
}

export function setSlot(target: object, slot: PropertyKey, value: unknown): void {
  if (hasRealSymbols) (target as Record<PropertyKey, unknown>)[slot] = value;
  else Object.defineProperty(target, slot, { value });
}
