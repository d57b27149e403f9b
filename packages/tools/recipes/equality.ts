import { isDeepStrictEqual } from 'node:util';
import { Model } from 'antlers';
import { expect } from 'vitest';

expect.addEqualityTesters([(a, b) => (a instanceof Model && b instanceof Model ? isDeepStrictEqual(a, b) : undefined)]);
