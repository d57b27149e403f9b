// The source of a quick `pick` and `admit`. It leaves each attribute's outcome in a variable of its own.
import { quickOf, quickSource, REFUSED } from '../checks/check.js';
import { Failure } from '../checks/failure.js';
import { conform, MISSING } from '../pipeline/admit.js';
import type { Binding } from '../pipeline/layout.js';
import { NOTHING } from '../pipeline/storage.js';
import { quote } from '../support/objects.js';
import type { Inlet, Intake } from './intake.js';

/** Past this many keys, comparing each with all the others costs more than a lookup. */
const MOST_COMPARED_KEYS = 12;

export const valueName = ({ index }: Binding): string => `value${index}`;

/** What the source below refers to. */
export function intakeConstants({ inlets, keys }: Intake): Record<string, unknown> {
  const constants: Record<string, unknown> = {
    ...{ REFUSED, MISSING, NOTHING, Failure, conform, keys },
    hasOwn: Object.prototype.hasOwnProperty,
    positions: new Map(keys.map((key, position) => [key, position])),
  };
  for (const { binding, check } of inlets) {
    const parts = { binding, check, quick: quickOf(check), coerce: binding.coerce };
    for (const [name, part] of Object.entries(parts)) constants[name + binding.index] = part;
  }
  return constants;
}

/** Reads the keys of `source`, and runs `onUnknown` before any code of the user's has. */
export function pickSource({ layout, byKey, ignoresUnknown }: Intake, onUnknown: string): string {
  const isWide = byKey.size > MOST_COMPARED_KEYS;
  const cases = [...byKey].map(([key, inlets], position) => {
    const targets = inlets.map(({ binding }) => `${valueName(binding)} = `).join('');
    return `case ${isWide ? position : quote(key)}: ${targets}source[key]; break;`;
  });
  // Keys mostly come in the order of declaration.
  const position = 'position = key === keys[position + 1] ? position + 1 : (positions.get(key) ?? -1)';
  return `
    let ${[...layout.bindings.map(valueName), 'input', 'position = -1', 'isUsual = true']};
    for (const key in source) {
      if (!hasOwn.call(source, key)) continue;
      switch (${isWide ? position : 'key'}) {
        ${cases.join('\n')}
        ${ignoresUnknown ? '' : `default: if (source[key] !== undefined) ${onUnknown};`}
      }
    }`;
}

/** Checks what was picked. `isUsual` stays true unless an outcome is a `Failure` or `NOTHING`. */
export function admitSource({ inlets }: Intake, needsCheck: (binding: Binding) => string): string {
  return inlets.map((inlet) => inletSource(inlet, needsCheck(inlet.binding))).join('');
}

function inletSource({ binding, check, absent }: Inlet, needsCheck: string): string {
  const { index, coerce } = binding;
  const value = valueName(binding);
  return `
    if (${value} === undefined) { ${absent ? `${value} = MISSING; isUsual = false;` : ''} }
    else if (${needsCheck}) {
      input = ${coerce ? `coerce${index}(${value})` : value};
      ${value} = ${quickSource(check, index)};
      if (${value} === REFUSED || ${value} === undefined) {
        ${value} = conform(binding${index}, input, check${index});
        if (${value} === NOTHING || ${value} instanceof Failure) isUsual = false;
      }
    }`;
}
