// `tee` (sync or async) splits one source into several iterators, called branches. The backlog is a linked list of the
// items that have been read from the source, but that some branch has yet to yield. Each branch points to its own next
// link, and nothing else holds the head of the list. So an item is freed once every branch has passed it.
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

/**
 * A branch is "spent" when all other branches are closed, it has no items waiting, and the source has not ended. From
 * then on, the branch only forwards the source's items.
 */
export const isSpent = (backlog: Backlog, place: Place): boolean =>
  backlog.openBranches === 1 && place.link === backlog.last && !backlog.end;

/**
 * Holds a function for each branch. If the branch is spent (see `isSpent`), the function returns the source that `tee`
 * split, and otherwise undefined. The key is not the branch itself but its record, the internal object that it reads
 * from and closes. A finished branch drops its record, so the entry can then be freed.
 */
export type SpentSources<Source> = SideTable<() => Source | undefined>;

type Upstream<Source> = { readonly rule: CompleteRule; readonly source: Source };

/**
 * Returns a record (an open iterator) that yields the same items as `source`, but through fewer layers. `peek` is built
 * on `tee`, so without this, each `peek` at the result of the last would add a layer for every item to pass through.
 * The search walks from `source` towards the original iterator. It passes spent branches, and `chain(x)` wrappers that
 * change nothing. It returns the last branch that it meets, or `source` if it meets none. The skipped iterators forward
 * their reads and closes to that same branch, so code that still holds one sees no change.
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
