/** The rows of the summary, in order. Each gathers the targets of one or more cases. */
export const GOALS = {
  construction: 'Construction',
  define: 'Construction with `define`',
  slowStyles: "Fields, and esbuild's standard decorators",
  noCodeGeneration: 'Construction without code generation',
  read: 'Read',
  write: 'Checked write',
  trigger: 'Write with a trigger and an invariant',
  modifiers: 'Method with a `before` and an `after`',
  parse: 'Nested `parse`',
  toJSON: '`toJSON`',
  rejection: 'Rejected `safeParse`',
  definition: 'Defining 1,000 classes',
  memory: 'Bytes per instance',
  scaling: '10× the attributes or objects',
  traitScaling: '10× the insertions through a trait',
  parseScaling: '10× the input to `parse`',
  bundle: 'Bundle of `Model`, `model` and `has`',
  accessors: 'A method of `antlers/accessors`',
} as const;

export type Goal = keyof typeof GOALS;
