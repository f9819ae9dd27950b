import { pMapIterable } from 'p-map';
import { CONCURRENCY } from '../workloads.js';

export const concurrent = (numbers, fn) => pMapIterable(numbers, fn, { concurrency: CONCURRENCY });
