// What a `tee` has read, sync or async. It is a list that only the branches hold on to, so an item goes when the last has passed it.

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

/** A tuple for a literal `Count`, up to a length that anybody would write out. */
export type Branches<Branch, Count extends number, Made extends Branch[] = []> = number extends Count
  ? Branch[]
  : Count extends Made['length']
    ? Made
    : Made['length'] extends 64
      ? Branch[]
      : Branches<Branch, Count, [...Made, Branch]>;
