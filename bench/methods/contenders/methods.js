import { ITEMS } from '../../data.js';

function* walk(rows) {
  for (let i = 0; i < rows.length; i++) yield rows[i];
}

export const mapSome = (byId) => byId.values().some((row) => row.rank < 0);
export const mapPluck = (byId) =>
  byId
    .values()
    .filter((row) => row.size !== undefined)
    .map((row) => row.size)
    .toArray();
export const arrayFold = (rows) =>
  rows
    .values()
    .map((row) => row.rank)
    .filter((rank) => rank % 2 === 0)
    .reduce((sum, rank) => sum + rank, 0);
export const generatorTake = (rows) =>
  walk(rows)
    .map((row) => row.id)
    .take(ITEMS - 1)
    .toArray();

export {
  mapSome as mapSome3,
  mapPluck as mapPluck3,
  arrayFold as arrayFold3,
  generatorTake as generatorTake3,
};
