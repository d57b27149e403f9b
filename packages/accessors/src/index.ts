export { fieldsOf } from './fields.js';
export { accessors, installAccessors } from './install.js';
export { superPaths } from './lineage.js';
export { getRef, getRefs } from './refs.js';
export type { AccessorClass, AccessorMethods, AccessorSpec, FieldRef } from './types.js';
