import { antlersAccessor, antlersDefine, antlersField } from '../programs/antlers.js';
import { handWritten, plainProperties } from '../programs/hand-written.js';
import { reading, writing } from '../programs/operations.js';
import { atMost, type Case, CLASS_COUNTS, inClasses, subjectsOf } from './case.js';

const styles = [antlersDefine, antlersAccessor, antlersField];

export const accessCases = [
  ...CLASS_COUNTS.map(
    (copies): Case => ({
      id: `read-${copies}`,
      title: `Read, ${inClasses(copies)}`,
      measure: 'time',
      copies,
      subjects: subjectsOf([plainProperties, ...styles], reading),
      targets: [atMost('read', antlersAccessor, 1.2, plainProperties)],
    }),
  ),
  ...CLASS_COUNTS.map(
    (copies): Case => ({
      id: `write-${copies}`,
      title: `Checked write, ${inClasses(copies)}`,
      measure: 'time',
      copies,
      subjects: subjectsOf([handWritten, ...styles], writing),
      targets: [atMost('write', antlersAccessor, 2, handWritten)],
    }),
  ),
];
