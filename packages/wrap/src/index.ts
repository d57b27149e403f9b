export { AutoAccessor } from './auto-accessor.js';
export type { AutoAccessorOptions } from './auto-types.js';
export { unwrap, wrap, wrapper } from './wrap.js';
export type { WrapOptions, Wrapped } from './wrap-types.js';
