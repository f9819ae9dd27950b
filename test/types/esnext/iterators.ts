import { chain, map, mapNumeric, pipeline, range, zip, type Helper, type Source, type Stage } from 'iterfuse';
import * as op from 'iterfuse/ops';

export function firstLength(words: Generator<string>): number | undefined {
  using items = chain(words);
  using lengths = map(items, (word) => word.length);
  return lengths.next().value;
}

export class Present extends Map<string, number> {
  override values(): chain<number> {
    return chain(super.values()).filter(Number.isFinite);
  }

  override keys(): Helper<string> {
    return map(super.keys(), (key) => key.trim());
  }
}

export const asIterator: IteratorObject<number> = chain([1]);

// Each export needs an annotation here, so each type needs a name.
export const doubled: Helper<number> = map([1], (n) => n * 2);
export const trim: Stage<Source<string>, Helper<string>> = op.map((text) => text.trim());
export const total: Stage<Source<number>, number> = op.reduce((sum, n) => sum + n, 0);
export const words: Stage<Source<string>, string[]> = pipeline(trim, op.filter(Boolean), op.toArray());

export function passOn(step?: number, mode?: 'strict'): unknown[] {
  return [range(0, 9, { step }), zip([[1]], { mode }), mapNumeric([1], Math.abs, { invalid: step })];
}
