// What a `tee` has read, sync or async. It is a list that only the branches hold on to, so an item goes when the last has passed it.
import type { SideTable } from '../../engine/hidden-state.js';
import type { CompleteRule } from '../../protocol/rule.js';

/** It has an item once it has a `next`. */
type Link = { item: unknown; next: Link | undefined };

export interface Backlog {
  /** The link that the next item goes into. */
  last: Link;
  openBranches: number;
  /** How the source has ended, if it has. */
  end: { readonly hasFailed: boolean; readonly error: unknown } | undefined;
}

/** Where one branch is. */
export type Place = { link: Link };

const createLink = (): Link => ({ item: undefined, next: undefined });

export const createBacklog = (): Backlog => ({ last: createLink(), openBranches: 0, end: undefined });

/** The branches of a tee, each made by `create` from a place of its own. */
export function createBranches<Branch>(
  backlog: Backlog,
  count: number,
  create: (place: Place, index: number) => Branch,
): Branch[] {
  const branches: Branch[] = [];
  for (; backlog.openBranches < count; backlog.openBranches++)
    branches[backlog.openBranches] = create({ link: backlog.last }, backlog.openBranches);
  return branches;
}

export const append = (backlog: Backlog, item: unknown): void => {
  backlog.last.item = item;
  backlog.last = backlog.last.next = createLink();
};

export const hasItem = (place: Place): boolean => place.link.next !== undefined;

export const takeItem = (place: Place): unknown => {
  const { item, next } = place.link;
  place.link = next!;
  return item;
};

/** Closes a branch, and gives whether it was the last. */
export function leaveBacklog(backlog: Backlog, place: Place): boolean {
  place.link = createLink();
  return --backlog.openBranches === 0;
}

/** Whether a branch only passes the source's items on: it is the last one open, and has had all that was read. */
export const isSpent = (backlog: Backlog, place: Place): boolean =>
  backlog.openBranches === 1 && place.link === backlog.last && !backlog.end;

/**
 * For each branch, a function that gives the source of its tee if the branch is spent. The key is the
 * record that the branch reads, since a branch that has finished lets go of that.
 */
export type SpentSources<Source> = SideTable<() => Source | undefined>;

type Upstream<Source> = { readonly rule: CompleteRule; readonly source: Source };

/**
 * What a tee can read in place of `source`, so that `peek(rest)` again and again piles nothing up. It goes
 * past spent branches and bare chains, as far as the last branch on the way. Whoever still holds one of
 * those reads and closes that same branch, so they see no change.
 *
 * `isIdleHelper` says that a record's iterator is our own, unchanged, open and not being read.
 */
export function skipSpent<Source extends { readonly upstream: Upstream<Source> | undefined }>(
  source: Source,
  spentSources: SpentSources<Source>,
  isIdleHelper: (record: Source) => boolean,
  isChain: (rule: CompleteRule) => boolean,
): Source {
  let record: Source | undefined = source;
  while (record && isIdleHelper(record)) {
    const helper: Upstream<Source> = record.upstream!;
    const sourceIfSpent = spentSources.get(helper.source);
    if (sourceIfSpent) {
      source = record;
      record = sourceIfSpent();
    } else record = isChain(helper.rule) ? helper.source : undefined;
  }
  return source;
}

/** A tuple for a literal `Count`, up to a length that anybody would write out. */
export type Branches<Branch, Count extends number, Made extends Branch[] = []> = number extends Count
  ? Branch[]
  : Count extends Made['length']
    ? Made
    : Made['length'] extends 64
      ? Branch[]
      : Branches<Branch, Count, [...Made, Branch]>;
