// Turns drafts into components: those that say the same become one, and each gets a name that no other has.

import { isPlain } from '../support/objects.js';
import type { Keywords } from './document.js';

/** A schema whose references hold the keys of other drafts. */
export interface Draft {
  readonly key: string;
  /** The name that a root has, and that any other draft would like. */
  readonly name: string;
  readonly isRoot: boolean;
  readonly body: Keywords;
}

const PREFIX = '#/components/schemas/';

/** A copy with each reference replaced. An `allOf` that only wraps one is left out. */
export function withReferences(body: unknown, replace: (reference: string) => string): Keywords {
  return JSON.parse(JSON.stringify(body), (key, value) => {
    if (key === '$ref' && typeof value === 'string') return replace(value);
    const [only, another] =
      isPlain(value) && Object.keys(value).length === 1 && Array.isArray(value.allOf) ? value.allOf : [];
    return only?.$ref && !another ? only : value;
  });
}

/** The roots, in the order given, and then what they lead to. */
export function linked(roots: readonly Draft[], definitions: readonly Draft[]): Record<string, Keywords> {
  const drafts = [...roots, ...definitions];
  const byKey = new Map(drafts.map((draft) => [draft.key, draft]));
  /** The draft that says what this one does, if this one is only a reference. */
  const referent = (draft: Draft): Draft => {
    const next = Object.keys(draft.body).length === 1 ? byKey.get(draft.body.$ref as string) : undefined;
    return next ? referent(next) : draft;
  };
  const firstOf = firstOfEquals(
    drafts.filter((draft) => referent(draft) === draft),
    (key) => {
      const draft = byKey.get(key);
      return draft && referent(draft);
    },
  );
  const kept = (draft: Draft): Draft => firstOf.get(referent(draft)) as Draft;

  const components = new Map(roots.map((root) => [root.name, kept(root)]));
  const names = new Map([...components].reverse().map(([name, draft]) => [draft, name]));
  const referenceTo = (key: string): string => {
    if (!byKey.has(key)) return key;
    const draft = kept(byKey.get(key) as Draft);
    if (!names.has(draft)) {
      const stem = draft.name.replace(/[^\w.-]/g, '_');
      let name = stem;
      for (let number = 2; components.has(name); number++) name = `${stem}_${number}`;
      names.set(draft, name);
      components.set(name, draft);
    }
    return PREFIX + names.get(draft);
  };
  const written: [string, Keywords][] = [];
  // The map grows as references are met, so a definition that nothing leads to is left out.
  for (const [name, draft] of components) {
    written.push([name, withReferences(names.get(draft) === name ? draft.body : { $ref: draft.key }, referenceTo)]);
  }
  return Object.fromEntries(written);
}

/** A replacer by which the order of keywords makes no difference. */
const inOrder = (_key: string, value: unknown): unknown =>
  isPlain(value) ? Object.fromEntries(Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1))) : value;

/** For each draft, the first that is a form of the same thing and says the same, through any cycle of references. */
function firstOfEquals(drafts: readonly Draft[], find: (key: string) => Draft | undefined): Map<Draft, Draft> {
  const groupedBy = (markOf: (draft: Draft) => string): Map<Draft, Draft> => {
    const firsts = new Map<string, Draft>();
    return new Map(
      drafts.map((draft) => {
        const mark = markOf(draft);
        if (!firsts.has(mark)) firsts.set(mark, draft);
        return [draft, firsts.get(mark) as Draft];
      }),
    );
  };
  let groups = groupedBy(({ isRoot, key, name }) => (isRoot ? key : name.replace(/(Output|Patch)?(_\d+)?$/, '')));
  for (;;) {
    const known = groups;
    const groupAt = (key: string): string => known.get(find(key) as Draft)?.key ?? key;
    groups = groupedBy(({ key, body }) => JSON.stringify([groupAt(key), withReferences(body, groupAt)], inOrder));
    if (drafts.every((draft) => groups.get(draft) === known.get(draft))) return groups;
  }
}
