import { findAsyncIteratorKey, hasOwn } from '../../engine/intrinsics.js';

/**
 * Whether the async iterator method of `stream` is the built-in one, and not an override that the user wrote.
 * `classMethod` names another built-in method, such as `pipeTo`. The iterator method counts as built-in if the same
 * prototype defines both.
 */
export function hasStreamClassIterator(stream: object, classMethod: string): boolean {
  let owner = stream;
  while (owner && !hasOwn(owner, findAsyncIteratorKey())) owner = Object.getPrototypeOf(owner);
  return !!owner && hasOwn(owner, classMethod);
}
