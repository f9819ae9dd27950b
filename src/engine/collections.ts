function requireBuiltIn(name: string, builtIn: string, type: string): void {
  if (type !== 'function')
    throw new TypeError(`${name}: this engine has no ${builtIn}; load a polyfill for it`);
}

export function createMap<K, V>(name: string): Map<K, V> {
  requireBuiltIn(name, 'Map', typeof Map);
  return new Map();
}

export function createSet<K>(name: string): Set<K> {
  requireBuiltIn(name, 'Set', typeof Set);
  return new Set();
}
