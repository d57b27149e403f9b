import { DefinitionError } from '../errors.js';
import {
  ATTRIBUTE_RULES,
  DEFINE_RULES,
  INVARIANT_RULES,
  METHOD_OR_FUNCTION,
  readOptions,
  refuseDefinition,
} from '../kernel/class/options.js';
import { installAttributes } from '../kernel/members/install.js';
import { listingIssues } from '../rules/listed-issues.js';
import { type Class, isPlain, kindOf, named, quote } from '../support/objects.js';
import type { Define, DefineOptions } from '../types/define.js';
import { createLayer, parentMetaclass } from './layer.js';
import { Model } from './roots.js';

/**
 * Makes a model without decorators, and infers its types. Each attribute takes the options of `@has`.
 * With `extends: Role` it makes a role.
 *
 * @example
 * class Person extends define({
 *   name: { is: 'ro', isa: z.string(), required: true },
 *   age: { isa: z.int().min(0), default: 0 },
 * }) {}
 */
export const define = function define(attributes: unknown, given?: unknown): Class {
  if (!isPlain(attributes)) {
    throw new DefinitionError(`define() needs an object of attributes, but got ${kindOf(attributes)}.`);
  }
  const { extends: Parent = Model, ...options } = readOptions<DefineOptions>('define()', given, DEFINE_RULES);
  const layer = createLayer(parentMetaclass(Parent, 'define()'));
  if (layer.isRole && options.abstract !== undefined) {
    refuseDefinition(options.name ?? 'define()', ['a role is never built, so it takes no "abstract".']);
  }
  layer.options = options;
  if (options.name) named(options.name, layer.target);
  for (const [name, declared] of Object.entries(attributes)) {
    const checked = readOptions(`${options.name ?? 'define()'}.${name}`, declared, ATTRIBUTE_RULES);
    layer.attributes.push({ name, options: checked, style: options.enumerable ? 'field' : 'accessor' });
  }
  for (const [message, rule] of Object.entries(options.invariants ?? {})) {
    if ('issues' in rule) {
      readOptions(`The invariant ${quote(message)}`, rule, { issues: METHOD_OR_FUNCTION });
      layer.invariants.push(listingIssues(message, rule.issues));
      continue;
    }
    const { holds, ...rest } = typeof rule === 'function' ? { holds: rule } : rule;
    layer.invariants.push({
      ...readOptions<{ path?: string }>(`The invariant ${quote(message)}`, rest, INVARIANT_RULES),
      message,
      holds() {
        return holds(this);
      },
    });
  }
  installAttributes(layer, layer.attributes);
  return layer.target;
} as unknown as Define;
