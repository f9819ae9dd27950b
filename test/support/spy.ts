export const boom = new Error('boom');
export const closingError = new Error('closing');

export function explode() {
  throw boom;
}

/**
 * An iterable iterator that logs all that is done to it. Its final result has a value, which no
 * helper may show. `throwAt` makes that read throw, and `onReturn` runs when it is closed.
 */
export function spy(
  items = [1, 2, 3, 4, 5],
  { throwAt = -1, onNext = () => {}, onReturn = () => {}, log = [] } = {},
) {
  let index = 0;
  const count = (event) => log.filter((entry) => entry === event).length;
  return {
    log,
    get reads() {
      return count('next');
    },
    get closes() {
      return count('return');
    },
    [Symbol.iterator]() {
      return this;
    },
    get next() {
      log.push('get next');
      return () => {
        log.push('next');
        onNext();
        if (index === throwAt) throw boom;
        return index < items.length ? { value: items[index++], done: false } : { value: 'final', done: true };
      };
    },
    return() {
      log.push('return');
      onReturn();
      return { value: 'from return', done: true };
    },
  };
}

export function* endless() {
  for (let n = 0; ; n++) yield n;
}

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('expected a throw');
}

/** What `action` returns or throws, in a form that two runs can be compared by. */
export function outcomeOf(action) {
  try {
    return { returned: action() };
  } catch (error) {
    return { threw: `${error.name}: ${error.message}` };
  }
}

/** Runs `action` while `target[key]` is `value`. Keep assertions outside: chai iterates arrays too. */
export function withProperty(target, key, value, action) {
  const original = Object.getOwnPropertyDescriptor(target, key);
  Object.defineProperty(target, key, { value, writable: true, configurable: true });
  try {
    return action();
  } finally {
    if (original) Object.defineProperty(target, key, original);
    else delete target[key];
  }
}

export const sharedIteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
