import _ from 'lodash';
import { sumWithForOf } from '../../core/consume.js';

export const { countBy, groupBy, maxBy, minBy, uniqBy: uniqueBy } = _;

export const range = (end) => sumWithForOf(_.range(0, end));
export const count = (rows) => _.size([...rows]);
export const last = (rows) => _.last([...rows]);
