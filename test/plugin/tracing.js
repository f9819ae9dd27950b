// What the random programs call. It logs all that they do to their sources and callbacks.
let log = [];
let loopCalls = 0;
let calls = [];

const show = (value) =>
  JSON.stringify(value, (_key, each) =>
    each instanceof Map || each instanceof Set || ArrayBuffer.isView(each)
      ? [...each]
      : typeof each === 'bigint' || Object.is(each, -0)
        ? [typeof each, each.toLocaleString('en')]
        : String(each) === 'undefined' || typeof each === 'symbol'
          ? String(each)
          : each,
  );

export const note = (...entry) => void log.push(show(entry));

/** An index, for a callback that takes none. */
export const countCall = (stage) => (calls[stage] = (calls[stage] ?? -1) + 1);

/** An argument that is computed. Only another library's methods can tell when. */
export const computed = (value, isWatched) => (isWatched && note('argument'), value);

function logged(label, items, { throwAt, close }, prototype = Object.prototype) {
  let index = 0;
  return {
    __proto__: prototype,
    get next() {
      note(label, 'get next');
      return () => {
        note(label, 'next');
        if (index === throwAt) throw new Error(`${label} failed`);
        if (index === throwAt - 3) return 'no result';
        const position = index++;
        return {
          done: position >= items.length,
          get value() {
            return (note(label, 'value'), items[position]);
          },
        };
      };
    },
    return() {
      note(label, 'return');
      if (close === 1) throw new Error(`${label} failed to close`);
      return close === 2 ? 'no result' : {};
    },
  };
}

function* generate(label, items, { throwAt, close }) {
  try {
    for (const [index, item] of items.entries()) {
      note(label, 'yield');
      if (index === throwAt) throw new Error(`${label} failed`);
      yield item;
    }
  } finally {
    note(label, 'finally');
    // oxlint-disable-next-line no-unsafe-finally -- a close that fails
    if (close === 1) throw new Error(`${label} failed to close`);
  }
}

/** Another library's object, with methods of the same names. */
const foreign = () =>
  new Proxy(
    {},
    {
      get: (_, name) =>
        typeof name === 'string'
          ? (note('get', name), (...args) => (note(name, args.length), foreign()))
          : undefined,
    },
  );

const iteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));

export const sourceKinds = {
  array: (_label, items) => items,
  arrayIterator: (_label, items) => items.values(),
  set: (_label, items) => new Set(items),
  mapIterator: (_label, items) => new Map(items.entries()).values(),
  typedArray: (_label, items) => Float64Array.from(items, Number),
  // It follows its buffer's length, or keeps its own and is out of bounds once that has shrunk.
  resizable(_label, items, { close }) {
    const buffer = new ArrayBuffer(items.length + 1, { maxByteLength: 64 });
    const view = new Int8Array(buffer, 1, close ? items.length : undefined);
    view.set(items.map(Number));
    return view;
  },
  string: (_label, items) => items.join(''),
  generator: generate,
  bare: logged,
  heir: (label, items, faults) => logged(label, items, faults, iteratorPrototype),
  iterable: (label, items, faults) => ({ [Symbol.iterator]: () => logged(label, items, faults) }),
  foreign,
  nothing: (_label, _items, { close }) => [null, {}, 7][close],
};

let current, isForeign;

export function source(kind, items, faults) {
  const made = sourceKinds[kind]('source', items, faults);
  current = ArrayBuffer.isView(made) ? made.buffer : made instanceof Set ? made : items;
  isForeign = kind === 'foreign';
  return { values: () => made, itself: made };
}

/** Makes the source longer or shorter, or detaches it. */
export function change(value, grows = value > 2) {
  if (Array.isArray(current)) current[grows ? 'push' : 'pop'](value);
  else if (current instanceof Set) current[grows ? 'add' : 'delete'](value);
  else if (current.resizable && value !== 1) current.resize(grows ? current.byteLength + 1 : 2);
  else structuredClone(current, { transfer: [current] });
}

/** Gives a function that notes an item, and is true for the one at that position. */
export const turnAt = (position) => (item) => (note('body', item), position-- === 0);

/** Runs `action` while a spy stands in for a built-in function or class. */
export function replacing(owner, key, action) {
  const original = owner[key];
  const spy =
    (run) =>
    (target, ...rest) => {
      note(key, 'was called', Object.prototype.toString.call(rest.find(Array.isArray)[0]));
      return run(target, ...rest);
    };
  owner[key] = new Proxy(original, { apply: spy(Reflect.apply), construct: spy(Reflect.construct) });
  try {
    return action();
  } finally {
    owner[key] = original;
  }
}

/** For each replaced method, the function that puts it back. */
const tampered = new Map();

/** Puts a spy in the place of a method until the program ends, or until the next such call. */
export function tamper(owner, key) {
  const place = `${owner[Symbol.toStringTag]} ${String(key)}`;
  if (tampered.has(place)) return tampered.get(place)();
  const [own, original] = [Object.getOwnPropertyDescriptor(owner, key), owner[key] ?? (() => ({}))];
  function value() {
    return (note(place), original.call(this));
  }
  Object.defineProperty(owner, key, { value, configurable: true });
  tampered.set(
    place,
    () => (tampered.delete(place), own ? Object.defineProperty(owner, key, own) : delete owner[key]),
  );
}

/** What a callback of that `job` gives. It may throw, or change the source. */
export function call(label, job, { a, b, throwAt, touchAt }, self, args) {
  note(label, self, args);
  if (/at (Object\.)?(_loop|<anonymous>.*fused)/.test(new Error().stack.split('\n')[3])) loopCalls++;
  const index = args.at(-1);
  if (index === touchAt) change(a, b % 2);
  if (index === throwAt) throw new Error(`${label} threw`);
  const [value] = args;
  if (job === 'test') return (Number(value) + a) % 4;
  if (job === 'fold') return `${value} ${args[1]}`;
  if (job === 'entry')
    return [[value, '__proto__', { toString: () => (note('key'), 'key') }][(a + index) % 3], index];
  if (job === 'convert')
    return value === a ? undefined : b === 6 && value === 1 ? Symbol('item') : Number(value) + 1;
  const kinds = [
    'array',
    'array',
    'set',
    'generator',
    'bare',
    'iterable',
    'string',
    'nothing',
    'arrayIterator',
  ];
  const items = [value, index, undefined].slice(0, (a + index) % 4);
  return sourceKinds[kinds[b + 2]](`${label} inner ${index}`, items, {
    throwAt: [-9, -9, -9, 1, 4][a],
    close: (a + index) % 3,
  });
}

/** V8 words its complaint about the call that `for…of` reads in its own way. For another library's chain, it names the loop. */
function withoutForOf(message) {
  const [start, rest] = message.split(' or its return value is not iterable');
  return rest !== undefined && isForeign ? 'not iterable' : start.replaceAll('(...)', '');
}

/** Prints each program's trace, and in how many of them a loop called a callback. */
export async function traceAll(programs) {
  let loops = 0;
  const traces = [];
  for (const program of programs) {
    [log, loopCalls, calls] = [[], 0, []];
    try {
      let result = program();
      if (result instanceof Promise) result = await result;
      note(
        'returned',
        typeof result === 'object' && result?.constructor === undefined ? 'a foreign object' : result,
      );
    } catch (error) {
      note(
        'threw',
        error.name,
        String(program).includes(' of ') ? withoutForOf(error.message) : error.message,
      );
    }
    tampered.forEach((restore) => restore());
    if (loopCalls > 0) loops++;
    traces.push(log);
  }
  console.log(JSON.stringify({ traces, loops }));
}
