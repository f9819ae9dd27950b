import { createRecord, type IteratorRecord } from '../../protocol/record.js';

/**
 * Makes a group: an iterator record that is never read, and exists to close several iterators at once. Closing the
 * group closes each record added with `joinGroup`, as in https://tc39.es/ecma262/#sec-iteratorcloseall.
 * A group has no iterator, so its `iterator` property holds `notes` instead. `range` keeps its bounds there.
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
