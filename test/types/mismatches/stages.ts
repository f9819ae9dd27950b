// Each call hands Apples to a stage that takes Oranges. types.test.ts reads the errors.
import { pipe, pipeline } from 'iterfuse';
import { compile } from 'iterfuse/compile';
import { filter, map, take, toArray } from 'iterfuse/ops';

type Apple = { core: true };
type Orange = { peel: true };
declare const apples: Apple[];
declare const pick: (name: string) => Apple;
declare const peel: (orange: Orange) => number;

pipe(apples, map(peel), toArray());
pipe(apples, take(1), filter(peel), toArray());
pipe(['a'], map(pick), map(peel));
pipeline(map(pick), map(peel), toArray());
pipeline([map(pick), map(peel), toArray()]);
compile(map(pick), take(1), map(peel), toArray());
compile([map(pick), map(peel)]);
