import { AccessError } from '../../errors.js';
import { CONSTRUCTION } from '../../schema/models.js';
import type { Instance } from '../../support/objects.js';
import { beforeUse, layoutOf, type ResolvedAttribute } from '../class/layout.js';
import { modify } from '../class/modify.js';
import { access } from './access.js';
import { storeBuilt } from './commit.js';
import { defaultOf, fillDefault } from './defaults.js';
import { BUILT_NOTHING, contentOf, fromContent, hasValue, NOTHING, toContent, toKeep } from './slot-values.js';

/** The value, which is built if need be. No modifier runs. */
export function currentValue(self: Instance, attribute: ResolvedAttribute): unknown {
  if (access.reader) return access.reader.read(currentValue, self, attribute, 'value');
  if (attribute.lazy || attribute.hooks.length > 0) beforeUse(self, attribute.layout);
  let content = contentOf(self, attribute, true);
  if (content === undefined && self[CONSTRUCTION]) {
    fillDefault(self, attribute, true);
    content = contentOf(self, attribute);
  }
  return content === undefined && attribute.lazy ? lazyValue(self, attribute) : fromContent(self, attribute, content);
}

/** Runs the builder, and gives what the side table is to have. */
function buildContent(self: Instance, attribute: ResolvedAttribute): unknown {
  const built = defaultOf(self, attribute, undefined);
  return built === NOTHING ? BUILT_NOTHING : toContent(attribute, toKeep(self, attribute, built, true));
}

function lazyValue(self: Instance, attribute: ResolvedAttribute): unknown {
  const { declaredIn, name, options } = attribute;
  // A class attribute is built once, for the class that declares it and its subclasses. Not so if it depends on
  // others: a subclass may have its own values for those, and no write to a parent could drop what it had built.
  const isInherited = attribute.static && attribute.layout.metaclass !== declaredIn;
  if (isInherited && !options.dependsOn) {
    return lazyValue(declaredIn.target, layoutOf(declaredIn, true).byName.get(name) as ResolvedAttribute);
  }
  let content: unknown;
  const make = (): unknown => (content = buildContent(self, attribute));
  const built = attribute.build ? attribute.build(self, make) : make();
  // The builder may have written the attribute itself.
  if (!isInherited && !hasValue(self, attribute)) storeBuilt(self, attribute, built);
  // A reactive proxy wraps what it hands out, and a read-only one keeps nothing.
  return fromContent(self, attribute, contentOf(self, attribute) ?? content);
}

/** A read by a route that the declaration grants, whatever `is` says. */
export function read(self: Instance, attribute: ResolvedAttribute): unknown {
  if (attribute.readModifiers.length === 0) return currentValue(self, attribute);
  return modify(self, attribute, attribute.readModifiers, () => currentValue(self, attribute), []);
}

/** A read of the property. */
export function readProperty(self: Instance, attribute: ResolvedAttribute): unknown {
  if (attribute.is !== 'wo') return read(self, attribute);
  throw new AccessError(
    `${attribute.label} is write-only. To read it, declare a "reader". Through a reactive proxy, write it with update().`,
  );
}
