import { ValidationError } from '../errors.js';
import { requireInstanceLayout } from '../kernel/class/layout.js';
import { atomically } from '../kernel/state/scope.js';
import { isFailure, toError } from '../support/failure.js';
import type { Instance } from '../support/objects.js';
import type { Patch } from '../types/requests.js';
import { applyLevels } from './apply.js';
import { readBody } from './levels.js';
import { Trail } from './trail.js';

/**
 * Applies a JSON Merge Patch (RFC 7396), all or nothing, and returns the object. Keys and values are read as `parse`
 * reads them, and whatever is wrong with the body is one `ValidationError`. In an owned list, a member that has the key
 * of a stored model is a patch of that model.
 *
 * @example
 * patch(customer, { address: { city: 'Oslo' }, nickname: null });
 * patch(project, { tasks: [{ id: 'b' }, { id: 'a', points: 3 }, { title: 'New' }] });
 */
export const patch = function patch(self: Instance, body: unknown): Instance {
  const layout = requireInstanceLayout(self, 'patch()');
  const trail = new Trail(self);
  let isRead = false;
  const work = (): void => {
    const level = readBody(self, body, trail.paths);
    if (isFailure(level)) throw toError(layout.name, level);
    isRead = true;
    applyLevels(level, trail, (step) => step());
  };
  try {
    atomically(self, layout, undefined, work, 'batch');
  } catch (error) {
    throw isRead && error instanceof ValidationError ? trail.locate(error) : error;
  }
  return self;
} as Patch;
