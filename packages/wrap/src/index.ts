export { AutoAccessor, type AutoAccessorOptions } from './auto-accessor.js';
export { unwrap, wrap, wrapper } from './wrap.js';
export type { WrapOptions, Wrapped } from './wrap-types.js';
