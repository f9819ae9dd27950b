// Random programs that look ahead, and go on using the older helpers too. They serve the sync and the async helpers.
import fc from 'fast-check';

/** Each is what to do, to which helper counted from the newest, and a count. */
export const lookaheadMoves = fc.array(
  fc.tuple(
    fc.constantFrom('peek', 'peek', 'peek', 'tee', 'chain', 'next', 'next', 'next', 'return'),
    fc.constantFrom(0, 0, 0, 0, 1, 1, 2, 3, 4),
    fc.nat(3),
  ),
  { maxLength: 25, size: 'max' },
);

/** A plain iterator over `helper`, which no tee can see through. */
export const disguise = (helper) => ({ next: () => helper.next(), return: () => helper.return() });

/** Adds any new helpers to `held`, and gives what the move shows. */
export function makeMove({ chain, peek, tee }, held, [action, age, count], handOn) {
  const helper = held[Math.max(0, held.length - 1 - age)];
  if (action === 'chain') return held.push(chain(handOn(helper)));
  if (action === 'tee') return held.push(...tee(handOn(helper)));
  if (action !== 'peek') return helper[action]();
  const keep = ([head, rest]) => (held.push(rest), head);
  const pair = peek(handOn(helper), count);
  return Array.isArray(pair) ? keep(pair) : pair.then(keep);
}
