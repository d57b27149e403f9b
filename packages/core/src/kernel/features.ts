// How a feature attaches to the kernel, which knows none of them. declare/features.ts lists them.

import type { Check } from '../schema/check.js';
import type { Instance } from '../support/objects.js';
import type { AttributeOptions } from '../types/options.js';
import type { Attribute } from './class/attribute.js';
import type { Layout, Operation, ResolvedAttribute } from './class/layout.js';
import type { Metaclass } from './class/metaclass.js';
import { ATTRIBUTE_RULES, DEFINE_RULES, MODEL_RULES, ROLE_RULES, type Rules } from './class/options.js';
import type { Change, Judge } from './state/commit.js';

export interface Feature {
  /** The options that it adds to `@has`, and to `@model`, `@role` and `define`. */
  readonly attributeOptions?: Rules;
  readonly classOptions?: Rules;
  /** Adds to the options of a declaration those that follow from them. */
  complete?(options: AttributeOptions, inherited: Attribute | undefined): AttributeOptions;
  /** Sees each declaration. It adds what is wrong with it to `problems`, and gives the methods that it asks for. */
  declare?(attribute: Attribute, problems: string[]): Iterable<[name: string, Operation]> | undefined;
  /** What is wrong with a complete class. */
  verify?(metaclass: Metaclass): string[];
  /** These two are asked once for each class. */
  attribute?(attribute: ResolvedAttribute): AttributeHooks | undefined;
  class?(layout: Layout): ClassHooks | undefined;
}

export interface AttributeHooks {
  /** The check to run in place of the one that `isa` gives, for values from code or for JSON. */
  check?(check: Check, isJson: boolean): Check;
  /** What to keep for a checked value, or for a lazy one that has been built. */
  store?(self: Instance, value: unknown, isBuilt: boolean): unknown;
  /** What to hand out for what is kept. */
  read?(self: Instance, stored: unknown): unknown;
  /** Builds a lazy value by calling `make`, and decides for how long it is kept. */
  build?(self: Instance, make: () => unknown): Recall;
  /** What a clone gets. With `copies`, the models inside are copied too, and noted there. */
  copy?(stored: unknown, copies: Map<Instance, Instance> | undefined): unknown;
  /** Comes before each change of the attribute of `holder`, or of a model below it, and may refuse it. */
  edit?(change: Change, holder: Instance): void;
  /** Comes before a call that makes several writes. What it gives is among the `judges` of the change, if that comes. */
  foresee?(holder: Instance): Judge;
  /** Whether the value of its initializer is kept, under `initialKeyOf`. */
  readonly keepsInitial?: true;
}

/** Gives what `make` gave, or `undefined` once that no longer holds. `mayBuild` lets it build other lazy values to tell. */
export type Recall = (self: Instance, mayBuild: boolean) => unknown;

export interface ClassHooks {
  /** A new instance is about to get its values. */
  start?(self: Instance): void;
  /** An instance is about to be written, or to hand out a value that is lazy or has hooks. */
  use?(self: Instance): void;
}

export const features: Feature[] = [];

export function addFeature(feature: Feature): void {
  features.push(feature);
  Object.assign(ATTRIBUTE_RULES, feature.attributeOptions);
  for (const rules of [MODEL_RULES, ROLE_RULES, DEFINE_RULES]) Object.assign(rules, feature.classOptions);
}
