// Each call writes items into a buffer that cannot hold them. types.test.ts reads the errors.
import { chain, readInto, toArray } from 'iterfuse';
import * as waiting from 'iterfuse/async';
import 'iterfuse/polyfill';

declare const maybeNumbers: (number | undefined)[];
declare const out: Float64Array;

toArray(maybeNumbers, out);
readInto(maybeNumbers, out);
chain(maybeNumbers).toArray(out);
maybeNumbers.values().toArray(out);
waiting.toArray(maybeNumbers, out);
waiting.readInto(maybeNumbers, out);
waiting.chain(maybeNumbers).toArray(out);
