import { findAsyncIteratorKey, hasOwn } from '../../engine/intrinsics.js';

/**
 * Whether the async iterator method of `stream` is its stream class's own: it stands on the same
 * prototype as the method `beside`. One that the user wrote does not.
 */
export function iteratesAsItsClass(stream: object, beside: string): boolean {
  let owner = stream;
  while (owner && !hasOwn(owner, findAsyncIteratorKey())) owner = Object.getPrototypeOf(owner);
  return !!owner && hasOwn(owner, beside);
}
