import { findAsyncIteratorKey, hasOwn } from '../../engine/intrinsics.js';

/**
 * Whether `stream` still has its stream class's async iterator method, and not an override that the user wrote. The
 * class's method is recognised by being on the same prototype as `classMethod`, such as `pipeTo`.
 */
export function hasStreamClassIterator(stream: object, classMethod: string): boolean {
  let owner = stream;
  while (owner && !hasOwn(owner, findAsyncIteratorKey())) owner = Object.getPrototypeOf(owner);
  return !!owner && hasOwn(owner, classMethod);
}
