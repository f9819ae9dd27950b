// The names that the plugin declares in a file.
import type { types } from '@babel/core';
import type { Path } from '../find/types.js';

export interface FileNames {
  /** The variable that holds the runtime's exports. */
  readonly runtime: string;
  /** The variable that says whether the runtime has loaded, and has our format. */
  readonly isReady: string;
  /** Returns a new name for a top-level function. */
  unique(hint: string): string;
}

/** Six letters that depend on all of `text`: its FNV-1a hash, in base 26. */
function toTag(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x1000193) >>> 0;
  let tag = '';
  for (; tag.length < 6; hash = Math.floor(hash / 26)) tag += String.fromCharCode(97 + (hash % 26));
  return tag;
}

/** Tools may join several files' output in one scope, so each name ends in a tag that is made from the file's `identity`. */
export function createNames(program: Path<types.Program>, identity: string): FileNames {
  const tag = toTag(identity);
  const unique = (hint: string): string => program.scope.generateUid(`${hint}_${tag}`);
  return { runtime: unique('iterfuse'), isReady: unique('canFuse'), unique };
}
