import { createHelper } from '../../protocol/helper.js';
import type { IteratorRecord } from '../../protocol/record.js';
import { PASS_ALL } from '../../protocol/resume.js';
import { isDone, type Mark } from '../../protocol/rule.js';
import { createState, finish, refuseIfRunning, Status } from '../../protocol/state.js';
import type { Helper } from '../../protocol/types.js';

/**
 * Makes an iterator that calls `produce` for each item, and ends when `produce` returns DONE. Its `return()` closes
 * `group`, which stands for all the iterators that `produce` reads (see group.ts).
 */
export const createProducer = <T>(group: IteratorRecord, produce: () => T | Mark): Helper<T> =>
  createHelper(
    createState(group, PASS_ALL, (state) => {
      if (state.status > Status.Suspended) return refuseIfRunning(state);
      state.status = Status.Running;
      try {
        const value = produce();
        if (isDone(value)) return finish(state);
        state.status = Status.Suspended;
        return value;
      } catch (error) {
        finish(state);
        throw error;
      }
    }),
  );
