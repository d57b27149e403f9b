import { deepStrictEqual } from 'node:assert';
import { AntlersError, define, dtoOf, patch, snapshot, toObject } from 'antlers';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { throughJson } from '../../behaviour/data/support.js';
import { anyModels, damage, damaged, faithfulModels } from './generated.js';
import { issuesOf } from './issues.js';

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const own = (object, key) => (isObject(object) && Object.hasOwn(object, key) ? object[key] : undefined);

/** RFC 7396, with the manual's one addition: a null that is stored already is no change. */
function merged(target, body) {
  if (!isObject(body)) return body;
  const result = new Map(Object.entries(isObject(target) ? target : {}));
  for (const [key, value] of Object.entries(body)) {
    if (value !== null) result.set(key, merged(result.get(key), value));
    else if (result.get(key) !== null) result.delete(key);
  }
  return Object.fromEntries(result);
}

/** The patch that leads from one document to another. An object whose tag changes is sent whole. */
function between(from, to) {
  if (!isObject(from) || !isObject(to) || from.tag !== to.tag) return to;
  const changed = Object.keys({ ...from, ...to }).filter(
    (key) => JSON.stringify(own(from, key)) !== JSON.stringify(own(to, key)),
  );
  return Object.fromEntries(changed.map((key) => [key, between(own(from, key), own(to, key)) ?? null]));
}

function stateOf(instance) {
  try {
    return snapshot(instance);
  } catch (error) {
    if (error instanceof AntlersError) return toObject(instance);
    throw error;
  }
}

describe('patch', () => {
  it('follows RFC 7396 for any JSON', () => {
    const { value: json } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(null, 1, 'x', []),
        tie('object'),
        tie('object'),
        fc.array(tie('value'), { maxLength: 2 }),
      ),
      object: fc.dictionary(fc.constantFrom('a', 'b', 'constructor', '__proto__'), tie('value'), {
        noNullPrototype: true,
      }),
    }));
    const Document = define({ value: {} });
    const agrees = fc.property(json, json, (target, body) => {
      const document = patch(new Document({ value: throughJson(target) }), { value: throughJson(body) });
      deepStrictEqual(document.value, merged(target, body));
    });
    fc.assert(agrees, { seed: 8101, numRuns: 1000 });
  });

  it('leads from any object of a class to any other', () => {
    const arrives = fc.property(faithfulModels, ([{ Class, label }, first, second]) => {
      // A merge patch cannot tell a null from a missing key.
      fc.pre(!label.includes('nullable'));
      const [object, goal] = [Class.parse(first), Class.parse(second)];
      const body = between(throughJson(object), throughJson(goal));
      patch(object, dtoOf(Class, { io: 'patch' }).parse(body));
      deepStrictEqual(snapshot(object), snapshot(goal));
    });
    fc.assert(arrives, { seed: 8102, numRuns: 200 });
  });

  it("changes nothing when it is given the object's own JSON", () => {
    const isIdle = fc.property(anyModels, ([{ Class }, body]) => {
      const object = Class.parse(body);
      const [before, { a }] = [stateOf(object), object];
      patch(object, throughJson(object));
      deepStrictEqual(stateOf(object), before);
      expect(object.a).toBe(a);
    });
    fc.assert(isIdle, { seed: 8103, numRuns: 200 });
  });

  it('is all or nothing, and its DTO takes whatever it takes', () => {
    const counts = { applied: 0, refused: 0, undone: 0 };
    const isWhole = fc.property(
      anyModels,
      fc.array(damage, { minLength: 4, maxLength: 4 }),
      ([{ Class, label }, first, second], harms) => {
        for (const body of [second, { ...second, n: 13 }, ...harms.map((harm) => damaged(second, ...harm))]) {
          const object = Class.parse(first);
          const before = stateOf(object);
          const issues = issuesOf(() => patch(object, body));
          const checked = dtoOf(Class, { io: 'patch' }).safeParse(body);
          if (issues) deepStrictEqual(stateOf(object), before);
          // Only the stored state shows that the result of a conversion is an echo.
          else if (!/transform|piped|overwrite|ambiguous/.test(label)) deepStrictEqual(checked.data, body);
          counts[issues ? (issues[0].code === 'invariant' ? 'undone' : 'refused') : 'applied']++;
        }
      },
    );
    fc.assert(isWhole, { seed: 8104, numRuns: 200 });
    for (const count of Object.values(counts)) expect(count).toBeGreaterThan(100);
  });
});

/** The one invariant is that `n` is not 13. Inside a union, the issues do not show that it was the cause. */
const parsesButForInvariants = (Class, body) =>
  Class.safeParse(JSON.parse(JSON.stringify(body).replaceAll('"n":13', '"n":5'))).success;

describe('a DTO', () => {
  it('takes what parse takes, invariants aside, and gives it back as it came', () => {
    const counts = { true: 0, false: 0 };
    const agrees = fc.property(
      anyModels,
      fc.array(damage, { minLength: 4, maxLength: 4 }),
      ([{ Class }, good], harms) => {
        for (const body of [good, ...harms.map((harm) => damaged(good, ...harm))]) {
          const success = parsesButForInvariants(Class, body);
          deepStrictEqual(dtoOf(Class).safeParse(body).data, success ? body : undefined);
          counts[success]++;
        }
      },
    );
    fc.assert(agrees, { seed: 8105, numRuns: 200 });
    for (const count of Object.values(counts)) expect(count).toBeGreaterThan(200);
  });

  it('for a patch refuses the values that parse refuses', () => {
    let refused = 0;
    const agrees = fc.property(faithfulModels, damage, ([{ Class }, good], [choices, junk]) => {
      fc.pre(junk !== null && junk !== undefined && !isObject(junk));
      const body = damaged(good, choices, junk);
      const isValid = parsesButForInvariants(Class, body);
      expect(dtoOf(Class, { io: 'patch' }).safeParse(body).success).toBe(isValid);
      if (!isValid) refused++;
    });
    fc.assert(agrees, { seed: 8106, numRuns: 200 });
    expect(refused).toBeGreaterThan(100);
  });

  it('for the output takes all that toJSON writes', () => {
    const agrees = fc.property(anyModels, ([{ Class, label }, body]) => {
      fc.pre(!label.includes('overwrite'));
      const json = throughJson(Class.parse(body));
      deepStrictEqual(dtoOf(Class, { io: 'output' }).parse(json), json);
    });
    fc.assert(agrees, { seed: 8107, numRuns: 200 });
  });
});
