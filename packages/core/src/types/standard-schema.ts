/** A validator of any library that implements Standard Schema, version 1 (https://standardschema.dev). */
export type StandardSchema<Output = unknown> = {
  readonly '~standard': StandardProps<Output>;
};

/** The `~standard` member of a Standard Schema. */
export type StandardProps<Output = unknown> = {
  readonly version: 1;
  /** The library that made the schema. */
  readonly vendor: string;
  /** Checks a value. A failure is returned, not thrown. */
  readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
  /** For type inference only: it has no value at run time. */
  readonly types?: { readonly input: unknown; readonly output: Output } | undefined;
};

/** What `validate` returns: the value, or the issues. */
export type StandardResult<Output = unknown> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

export type StandardIssue = {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
};
