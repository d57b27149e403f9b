// The option `key`.

import { AccessError } from '../errors.js';
import { attributesOf } from '../kernel/class/attribute.js';
import { BOOLEAN } from '../kernel/class/options.js';
import type { Feature } from '../kernel/features.js';
import type { Replacement } from '../kernel/state/commit.js';
import { NOTHING } from '../kernel/state/slot-values.js';
import { orThrow } from '../kernel/state/validate.js';
import { factsOf } from '../owns/class-facts.js';
import { nodeOf, storedAs } from '../owns/links.js';
import { CONSTRUCTION } from '../schema/models.js';
import { fail } from '../support/failure.js';
import { type Instance, quote } from '../support/objects.js';
import { KeyIndex } from './key-index.js';
import { isKey, keyOf, noteKeyAttribute } from './keys.js';

export const identity: Feature = {
  attributeOptions: { key: BOOLEAN },
  // A client that may not choose a key still has to be told it.
  complete(options, inherited) {
    const { key, initArg, json } = { ...inherited?.options, ...options };
    return key && initArg === null && json === undefined ? { ...options, json: true } : options;
  },
  declare({ options, inherited, is, weak, lazy, transient, static: isStatic }, problems) {
    if (inherited?.options.key && !options.key)
      problems.push('the inherited "key" cannot be taken back. Leave it out.');
    if (options.key && (is === 'wo' || weak || lazy || transient || isStatic || options.json === false)) {
      problems.push(
        'a key is always stored and shown, so it cannot be "wo", weak, lazy, transient, static or "json: false".',
      );
    }
    return undefined;
  },
  verify(metaclass) {
    const keys = [...attributesOf(metaclass).values()]
      .filter(({ options }) => options.key)
      .map(({ name }) => quote(name));
    return keys.length > 1
      ? [`${keys.join(' and ')} are keys, but a class has only one. Remove "key" from the others.`]
      : [];
  },
  attribute(attribute) {
    if (!attribute.options.key) return undefined;
    noteKeyAttribute(attribute);
    factsOf(attribute.layout).createIndex = (container) => new KeyIndex(container);
    return {
      store: (_self, value) =>
        isKey(value) || value === undefined || value === null || value === NOTHING
          ? value
          : orThrow(attribute, fail('Expected a string, a number or a bigint as the key')),
      edit(change, self) {
        const old = keyOf(self);
        const { value } = change as Replacement;
        if (old === undefined && isKey(value)) {
          for (let link = nodeOf(self)?.link; link; link = link.next)
            (link.container?.index as KeyIndex | undefined)?.giveKey(storedAs(self) as Instance, value);
        }
        if (old === undefined || old === value || self[CONSTRUCTION]) return;
        throw new AccessError(
          `${attribute.label} is a key, so it cannot change once it is set. Another entity needs another object.`,
        );
      },
    };
  },
};
