import { reveal } from '../../engine/hidden-state.js';
import { mismatch } from '../../protocol/errors.js';
import { completeRule, type CompleteRule, type Rule } from '../../protocol/rule.js';
import { createQueue, dequeue, enqueue, type Queue } from './queue.js';
import type { AsyncRecord } from './record.js';

/** One run of a rule over an async source. It answers one read at a time. */
export interface Stage {
  rule: CompleteRule;
  source: AsyncRecord;
  /** The iterator whose items it is passing on, for `Yield.ItemsOfResult`. */
  inner: AsyncRecord | undefined;
  /** Opens such a result. */
  open: ((result: any) => AsyncRecord) | undefined;
  /** Short cut: the result of `next()`, where that needs no run. */
  answerAtOnce: ((stage: Stage) => Promise<IteratorResult<unknown>> | undefined) | undefined;
  /** How many items it has read from `source`. */
  index: number;
  /** The stage whose read it is answering; itself for a direct call; nothing while it is idle. */
  reader: Stage | undefined;
  /** The reads after that one. Each is told whether it gets its turn. */
  readonly waiting: Queue<(hasTurn: boolean) => void>;
  /** It has ended or is closed, so it starts no read of its sources. */
  isStopped: boolean;
  /** So no further read waits for the one under way. */
  isClosedByReader: boolean;
  /** Resolves when the close has settled. */
  closing: Promise<void> | undefined;
}

export const createStage = (
  source: AsyncRecord,
  rule: Rule<never, unknown>,
  open?: Stage['open'],
): Stage => ({
  rule: completeRule(rule),
  source,
  inner: undefined,
  open,
  answerAtOnce: undefined,
  index: 0,
  reader: undefined,
  waiting: createQueue(),
  isStopped: false,
  isClosedByReader: false,
  closing: undefined,
});

/** For a stage that is busy. */
export const waitForTurn = (stage: Stage): Promise<boolean> =>
  new Promise((resolve) => (stage.isClosedByReader ? resolve(false) : enqueue(stage.waiting, resolve)));

/** Ends a turn, and gives whose it was. A stopped stage lets go of its source, callback and buffer. */
export const leave = (stage: Stage): Stage => {
  const reader = stage.reader!;
  if (stage.isStopped) stage.rule = stage.source = stage.inner = stage.open = undefined as never;
  if (stage.waiting.first === undefined) stage.reader = undefined;
  else dequeue(stage.waiting)!(true);
  return reader;
};

export const STAGE_KEY = '[[AsyncHelper]]';

/** The stage of `value`, if it is one of our async helpers. */
export const findStage = (value: unknown): Stage | undefined =>
  reveal(value, STAGE_KEY, value && (value as Record<string, unknown>)[STAGE_KEY]);

export function refuseReceiver(receiver: unknown, method: string): Promise<never> {
  return Promise.reject(mismatch(method, 'this', 'an async iterator helper', receiver));
}
