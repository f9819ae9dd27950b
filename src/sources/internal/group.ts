import { createRecord, type IteratorRecord } from '../../protocol/record.js';

/**
 * Makes a group, which exists to close several iterators at once. A record normally holds one open iterator. A group is
 * a record that is never read, and closing it closes each record added with `joinGroup`, as in
 * https://tc39.es/ecma262/#sec-iteratorcloseall.
 * A group's `iterator` property holds `notes`, which is any data that the caller wants to keep, such as the bounds of a
 * `range`.
 */
export function createGroup(name: string, notes: object = {}): IteratorRecord {
  const group = createRecord(name, notes);
  group.done = true;
  return group;
}

/** Adds `record` to `group`. The last record to join is closed first. */
export function joinGroup(group: IteratorRecord, record: IteratorRecord): IteratorRecord {
  record.closeNext = group.closeNext;
  return (group.closeNext = record);
}
