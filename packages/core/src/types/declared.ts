// A file without imports: `antlers/reflect` needs this type, and all that two entries share is built into a chunk
// that users' own declaration files cannot name.

/** The type of `declared`, from `antlers/reflect`. It stands for the property's own type, so it fits any property. */
export type Declared = { readonly '~declared': (target: object, key: string) => unknown };
