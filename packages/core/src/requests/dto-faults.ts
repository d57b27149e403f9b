import type { Layout } from '../kernel/class/layout.js';
import { notAnInstance, unknownKey } from '../kernel/state/input-keys.js';
import { MISSING, missing } from '../kernel/state/validate.js';
import type { KeyFaults } from '../schema/dto-issues.js';
import type { ModelForm } from '../schema/dto-types.js';
import { schemaIn } from '../storage/stored.js';
import type { DtoIo } from '../types/requests.js';
import { ALWAYS_SET, mayStoreNull, NOT_REMOVABLE } from './nulls.js';

/** What `parse` or `patch` says of the keys of a model. A derived DTO may have fewer keys, and others. */
export function faultsOf({ attributes, name }: Layout, io: DtoIo): KeyFaults & Pick<ModelForm, 'noObject'> {
  return {
    noObject: (value) => notAnInstance(name, value),
    unknown(key, known) {
      const properKey = attributes.find((attribute) => attribute.name === key)?.inputKey;
      return unknownKey(key, known, known.includes(properKey as string) ? properKey : undefined);
    },
    absent(key, value) {
      const attribute = attributes.find(({ inputKey }) => inputKey === key);
      if (value === undefined) return attribute ? missing(attribute) : MISSING;
      if (value !== null || io !== 'patch' || !attribute) return undefined;
      return mayStoreNull(schemaIn(attribute))
        ? undefined
        : missing(attribute, attribute.required ? NOT_REMOVABLE : ALWAYS_SET);
    },
  };
}
