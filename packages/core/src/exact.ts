// What exact classes add to the package's exports.
export { extend } from './declare/extend.js';
export type { ArgsUnder, ExactArgs } from './types/data.js';
export type { MethodDecoratorOf } from './types/decorators.js';
export type { ExtendedClass } from './types/exact.js';
export type { ModelData } from './types/forms.js';
export type { AttributeMeta, ClassMeta } from './types/options.js';
export type { Dto, JsonOf } from './types/requests.js';
export type { SnapshotOf } from './types/storage.js';
export type { StaticsOf } from './types/utility.js';
