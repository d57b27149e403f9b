import { antlersAccessor, antlersDefine } from '../programs/antlers.js';
import { handWritten } from '../programs/hand-written.js';
import { parsing, rejecting, serializing } from '../programs/operations.js';
import { classValidator, compiledZod, effect, effectJit, zodClass } from '../programs/peers.js';
import { flat, nested } from '../programs/shapes.js';
import { allowing, type Case, faster, NESTED_ALLOWANCE, subjectsOf } from './case.js';

const styles = [antlersDefine, antlersAccessor];

export const dataCases: Case[] = [
  {
    id: 'parse-nested',
    title: 'parse: an order with a customer and three items',
    measure: 'time',
    charted: true,
    subjects: allowing(
      NESTED_ALLOWANCE,
      subjectsOf([handWritten, ...styles, compiledZod, zodClass, effect, effectJit, classValidator], (library) =>
        parsing(library, nested),
      ),
    ),
    targets: [faster('parse', antlersAccessor, 30, classValidator)],
  },
  {
    id: 'tojson-nested',
    title: 'toJSON: an order with a customer and three items',
    measure: 'time',
    charted: true,
    subjects: subjectsOf([handWritten, ...styles, effect, effectJit, classValidator], (library) =>
      serializing(library, nested),
    ),
    targets: [faster('toJSON', antlersAccessor, 10, classValidator)],
  },
  {
    id: 'safeparse-rejected',
    title: 'Rejected safeParse: one of five attributes wrong',
    measure: 'time',
    charted: true,
    subjects: subjectsOf([compiledZod, ...styles, zodClass, effect, classValidator], (library) =>
      rejecting(library, flat),
    ),
    targets: [faster('rejection', antlersAccessor, 3, classValidator)],
  },
];
