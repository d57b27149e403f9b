import 'reflect-metadata';
import type { Declared } from '@antlers/core/declared';

/**
 * Give it as `isa` to check a property against its own declared type. It needs legacy decorators and
 * `emitDecoratorMetadata`, and a type that is one class or primitive.
 *
 * `@has({ isa: declared }) name!: string;`
 */
export const declared: Declared = {
  '~declared': (target, key) => Reflect.getOwnMetadata('design:type', target, key),
};
