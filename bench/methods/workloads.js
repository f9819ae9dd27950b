// Workloads for the standard's iterator methods, on long sources and on three items. Each reads about ITEMS items.
import { ITEMS, records } from '../data.js';

const toMap = (rows) => new Map(rows.map((row) => [row.id, row]));

const threes = Array.from({ length: Math.floor(ITEMS / 3) }, (_, i) => records.slice(i * 3, i * 3 + 3));
const [byId, smallMaps] = [toMap(records), threes.map(toMap)];

const onEach = (sources) => (run) => {
  let result;
  for (let i = 0; i < sources.length; i++) result = run(sources[i]);
  return result;
};

export const workloads = {
  mapSome: (run) => run(byId),
  mapPluck: (run) => run(byId),
  arrayFold: (run) => run(records),
  generatorTake: (run) => run(records),
  mapSome3: onEach(smallMaps),
  mapPluck3: onEach(smallMaps),
  arrayFold3: onEach(threes),
  generatorTake3: onEach(threes),
};
