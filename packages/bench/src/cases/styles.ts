import { compilers } from '../../../../tooling/compilers.js';
import {
  antlersDefine,
  antlersDefineEnumerable,
  decorated,
  type Style,
  withIdleDecorators,
} from '../programs/antlers.js';
import { handWritten, plainProperties } from '../programs/hand-written.js';
import type { Library } from '../programs/library.js';
import { constructing, reading, writing } from '../programs/operations.js';
import { classValidator } from '../programs/peers.js';
import { flat } from '../programs/shapes.js';
import { type Case, subjectsOf, type Target } from './case.js';

const variants = compilers.flatMap(({ name: compiler, accessors }) => {
  const styles: Style[] = accessors ? ['accessor', 'field'] : ['field'];
  // Only where the compiler would otherwise define the field does `declare` change anything. One of them is enough.
  if (compiler === 'tsc-legacy') styles.push('declare');
  return styles.map((style) => ({
    real: decorated(`${compiler}, ${style}`, style, compiler),
    idle: withIdleDecorators(`${compiler}, ${style}, decorators that do nothing`, style, compiler),
    slow: style !== 'accessor' || compiler === 'esbuild-standard',
  }));
});

const undecorated: Library[] = [antlersDefine, antlersDefineEnumerable];

/** antlers installs the getters and setters itself, so one compiler for each way of storing a member is enough. */
const ACCESS_COMPILERS = ['tsc-standard', 'esbuild-standard', 'tsc-legacy'];
const everyStyle = [
  ...undecorated,
  ...variants.map(({ real }) => real).filter(({ compiler }) => ACCESS_COMPILERS.includes(compiler)),
];

const slowStyleTargets = variants
  .filter(({ slow }) => slow)
  .map(
    ({ real, idle }): Target => ({
      goal: 'slowStyles',
      subject: real.name,
      anyOf: [
        { fasterThan: classValidator.name, by: 3 },
        { atMost: 1.3, times: idle.name },
      ],
    }),
  );

export const styleCases: Case[] = [
  {
    id: 'styles-new',
    title: 'Construction in each style and compiler',
    measure: 'time',
    subjects: subjectsOf(
      [handWritten, ...undecorated, ...variants.flatMap(({ real, idle }) => [real, idle]), classValidator],
      (library) => constructing(library, flat),
    ),
    targets: slowStyleTargets,
  },
  {
    id: 'styles-get',
    title: 'Read in each style',
    measure: 'time',
    subjects: subjectsOf([plainProperties, ...everyStyle], reading),
    targets: [],
  },
  {
    id: 'styles-set',
    title: 'Checked write in each style',
    measure: 'time',
    subjects: subjectsOf([handWritten, ...everyStyle], writing),
    targets: [],
  },
];
