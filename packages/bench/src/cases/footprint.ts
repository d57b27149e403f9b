import { antlersAccessor, antlersDefine, antlersField, decorated, withIdleDecorators } from '../programs/antlers.js';
import { handWritten } from '../programs/hand-written.js';
import { defining, hoarding } from '../programs/operations.js';
import { classValidator, compiledZod, effect, zodClass, zodSchemas } from '../programs/peers.js';
import { flat } from '../programs/shapes.js';
import { atMost, type Case, subjectsOf } from './case.js';

const styles = [antlersDefine, antlersAccessor, antlersField];
const underEsbuild = decorated('antlers, accessor, esbuild-standard', 'accessor', 'esbuild-standard');

const idle = withIdleDecorators('zod schemas, in decorators that do nothing', 'accessor', antlersAccessor.compiler);

export const footprintCases: Case[] = [
  {
    id: 'definition',
    title: 'Defining 1,000 classes, none used yet',
    measure: 'time',
    slow: true,
    subjects: subjectsOf([zodSchemas, idle, antlersDefine, antlersAccessor], (library) => defining(library, 1000)),
    targets: [atMost('definition', antlersAccessor, 2, zodSchemas)],
  },
  {
    id: 'memory',
    title: 'Bytes per instance',
    measure: 'memory',
    subjects: subjectsOf(
      [handWritten, ...styles, underEsbuild, compiledZod, zodClass, effect, classValidator],
      (library) => hoarding(library, flat),
    ),
    targets: [atMost('memory', antlersAccessor, 2, handWritten)],
  },
];
