// What exact classes add to the package's exports.
export { extend } from './declare/extend.js';
export type { ExactArgs } from './types/data.js';
export type { ExtendedClass } from './types/exact.js';
export type { AttributeMeta, ClassMeta } from './types/options.js';
export type { Dto, JsonOf } from './types/requests.js';
export type { SnapshotOf } from './types/storage.js';
