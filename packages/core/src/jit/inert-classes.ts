// Trick: `restore` does without its guard for a class whose source shows that no code of the user's gets hold of the
// object while it is being built. Any doubt, as with a minified class, leaves the guard up.
// Gain: 8 to 12 times (invoice-restore).

import type { Plan } from '../kernel/build/plan.js';
import { lineageOf } from '../kernel/class/metaclass.js';
import type { Class } from '../support/objects.js';

/** What compilers write for fields and decorators, and a constructor's call that passes on all its arguments. */
function compiledCode(): RegExp {
  const helpers = [
    ...['runInitializers', 'esDecorate', 'publicField', 'privateAdd', 'name', 'setFunctionName'],
    ...['init\\w*', 'define_?property', 'class_?private_?field_?init\\w*', 'apply_?decs\\w*'],
  ];
  const forms = [
    `(?<![\\w$.])_+(?:${helpers.join('|')})\\d*\\((?:[\\w$]+, ){0,2}this\\b(?![.[])`,
    'this\\.#\\w+_accessor_storage\\b',
    'static \\{\\s*_classThis = this;',
    'constructor\\((?:\\.\\.\\.\\w+)?\\)\\s*\\{\\s*super\\(\\.\\.\\.\\w+\\)',
  ];
  return new RegExp(forms.join('|'), 'gi');
}

const sourceOf = (code: unknown): string => Function.prototype.toString.call(code);

/** A class's source without that of its methods, which run only when they are called. */
function withoutMethods(body: Class): string {
  const members = [body, body.prototype].flatMap((holder) => Object.values(Object.getOwnPropertyDescriptors(holder)));
  const methods = members.flatMap(({ value, get, set }) => [value, get, set]);
  return methods
    .filter((method) => typeof method === 'function' && method !== body)
    .reduce((rest: string, method) => rest.replace(sourceOf(method), ''), sourceOf(body));
}

function isInertBody(body: Class): boolean {
  const rest = withoutMethods(body).replace(compiledCode(), '');
  return /^class\b/.test(rest) && !/\b(this|super|constructor|eval)\b/.test(rest);
}

/** Whether a class and its parents have no `BUILD`, no constructor, no role with fields and no initializer that uses `this`. */
export function isInert({ layout, builds, isForeign }: Plan): boolean {
  const links = lineageOf(layout.metaclass).filter(({ kind }) => kind !== 'root');
  return builds.length === 0 && !isForeign && links.every(({ body, stamps }) => !stamps?.length && isInertBody(body));
}
