import { createRecord, type IteratorRecord } from '../../protocol/record.js';

/**
 * What a helper of several sources closes. It stands for no iterator of its own, only for the
 * records linked to it: https://tc39.es/ecma262/#sec-iteratorcloseall. The helper may keep `notes` in that iterator's place.
 */
export function createGroup(name: string, notes: object = {}): IteratorRecord {
  const group = createRecord(name, notes);
  group.done = true;
  return group;
}

/** The last to join is closed first. */
export function joinGroup(group: IteratorRecord, record: IteratorRecord): IteratorRecord {
  record.closeNext = group.closeNext;
  return (group.closeNext = record);
}
