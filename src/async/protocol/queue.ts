type Link<T> = { readonly value: T; next: Link<T> | undefined };

/** A first-in, first-out queue. It is a linked list because `shift` takes linear time on a long array. */
export type Queue<T> = { first: Link<T> | undefined; last: Link<T> | undefined };

export const createQueue = <T>(): Queue<T> => ({ first: undefined, last: undefined });

export function enqueue<T>(queue: Queue<T>, value: T): void {
  const link = { value, next: undefined };
  if (queue.last) queue.last.next = link;
  else queue.first = link;
  queue.last = link;
}

export function dequeue<T>(queue: Queue<T>): T | undefined {
  const { first } = queue;
  if (!first) return undefined;
  if (!(queue.first = first.next)) queue.last = undefined;
  return first.value;
}
