/** The objects, other than functions, that own properties lead to, whatever their keys and attributes. */
export function reachableFrom(root) {
  const found = new Set([root]);
  for (const object of found) {
    for (const key of Reflect.ownKeys(object)) {
      const value = object[key];
      if (Object(value) === value) found.add(value);
    }
  }
  return [...found].filter((value) => value !== root && typeof value !== 'function');
}
