import { createRecord, type IteratorRecord } from '../../protocol/record.js';

/**
 * Makes a group, which is an iterator record that has no iterator. Closing it closes the records that have joined it,
 * as in https://tc39.es/ecma262/#sec-iteratorcloseall. A helper may keep `notes` in the unused `iterator` property.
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
