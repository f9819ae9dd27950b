// Chooses the top-level names that the plugin adds to a file. "The runtime" is the module `iterfuse/babel/runtime`.
import type { types } from '@babel/core';
import type { Path } from '../find/types.js';

export interface FileNames {
  /** The name of the variable that holds the runtime's exports. */
  readonly runtime: string;
  /** The name of a flag variable. The flag is true once a compatible version of the runtime has loaded. */
  readonly readyVariable: string;
  /** Returns a new name for a top-level function. */
  unique(hint: string): string;
}

/** Hashes `text` to six letters (FNV-1a, written in base 26). */
function toTag(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x1000193) >>> 0;
  let tag = '';
  for (; tag.length < 6; hash = Math.floor(hash / 26)) tag += String.fromCharCode(97 + (hash % 26));
  return tag;
}

/**
 * `identity` is a text that is unique to the file. Each name includes a hash of that text, so that names cannot clash
 * when a tool concatenates several files into one scope.
 */
export function createNames(program: Path<types.Program>, identity: string): FileNames {
  const tag = toTag(identity);
  const unique = (hint: string): string => program.scope.generateUid(`${hint}_${tag}`);
  return { runtime: unique('iterfuse'), readyVariable: unique('canFuse'), unique };
}
