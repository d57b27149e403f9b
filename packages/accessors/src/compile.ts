import { FIELDS } from './fields.js';
import type { Method } from './methods.js';
import type { Declaration } from './spec.js';

let compiledCount = 0;
let forbidden = false;

/**
 * Puts a shortcut for the plain read and write in front of a method of the `simple` group. Closures from one factory
 * share V8's record of the objects they have met, so with many classes they run an order of magnitude slower than
 * a method that has source text of its own.
 */
export function withShortcut(complete: Method, { kind, method, field }: Declaration, chained: boolean): Method {
  const name = JSON.stringify(method);
  const key = JSON.stringify(field);
  const read = `if(!arguments.length)return fields[${key}]`;
  const write = `if(arguments.length===1){fields[${key}]=value;return ${chained ? 'this' : 'value'}}`;
  const shortcuts: Partial<Record<string, string>> = {
    rw: `${read};${write}`,
    ro: read,
    getters: read,
    predicates: `${read}!=null`,
    wo: write,
    setters: write,
  };
  if (forbidden || !shortcuts[kind]) return complete;

  // The same test as `isPlainProperty`, which cannot hold where the method itself has taken the name.
  const plainProperty = method === field ? '' : `${key} in this&&!(${key} in Object.getPrototypeOf(this))?this:`;
  // The `try` leaves a `this` that is no object to the complete method; testing for that would double the cost.
  // The count keeps V8 from reusing one function for equal source text.
  const source =
    `"use strict";return{[${name}](value){let fields;try{fields=${plainProperty}this[FIELDS]}catch{}` +
    `if(fields!==void 0){${shortcuts[kind]}}return complete.apply(this,arguments)}}[${name}]//${compiledCount++}`;
  try {
    return new Function('FIELDS', 'complete', source)(FIELDS, complete);
  } catch {
    // Asking again would only add to a page's content security reports.
    forbidden = true;
    return complete;
  }
}
