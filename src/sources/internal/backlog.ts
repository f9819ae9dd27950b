// The backlog holds the items that a `tee`, sync or async, has read and that some branch has yet to yield. It is a
// linked list whose earlier links only the branches refer to, so an item is freed once every branch has passed it.
import type { SideTable } from '../../engine/hidden-state.js';
import type { CompleteRule } from '../../protocol/rule.js';

/** A link is empty until its `next` is set. */
type Link = { item: unknown; next: Link | undefined };

export interface Backlog {
  /** The link that the next item goes into. */
  last: Link;
  openBranches: number;
  /** How the source ended. This is undefined until it has ended. */
  end: { readonly hasFailed: boolean; readonly error: unknown } | undefined;
}

/** One branch's position in the backlog. */
export type Place = { link: Link };

const createLink = (): Link => ({ item: undefined, next: undefined });

export const createBacklog = (): Backlog => ({ last: createLink(), openBranches: 0, end: undefined });

/** Makes `count` branches, by calling `create` with a new position for each. */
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

/** Removes a branch from the backlog. Returns true if it was the last open branch. */
export function leaveBacklog(backlog: Backlog, place: Place): boolean {
  place.link = createLink();
  return --backlog.openBranches === 0;
}

/** A branch is spent if it is the last one open and has caught up, so that it only passes the source's items on. */
export const isSpent = (backlog: Backlog, place: Place): boolean =>
  backlog.openBranches === 1 && place.link === backlog.last && !backlog.end;

/**
 * Maps each branch to a function that returns the source of its `tee` if the branch is spent (see `isSpent`). The key
 * is the record that the branch reads, because a finished branch releases that record.
 */
export type SpentSources<Source> = SideTable<() => Source | undefined>;

type Upstream<Source> = { readonly rule: CompleteRule; readonly source: Source };

/**
 * Returns a record that a `tee` can read in place of `source`, so that calling `peek(rest)` repeatedly does not
 * build an ever longer chain. The search passes over spent branches and plain `chain` wrappers, and returns the
 * record of the last branch that it meets. Code that still holds a skipped iterator ends up reading and closing
 * that same branch, so it sees no change.
 * `isIdleHelper` tests that a record's iterator is our own helper, unmodified, open and not being read.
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

/** A tuple of `Count` branches if `Count` is a literal up to 64, and otherwise an array. */
export type Branches<Branch, Count extends number, Made extends Branch[] = []> = number extends Count
  ? Branch[]
  : Count extends Made['length']
    ? Made
    : Made['length'] extends 64
      ? Branch[]
      : Branches<Branch, Count, [...Made, Branch]>;
