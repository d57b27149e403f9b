// Two entries share this type, so it is built into a chunk that users' own declaration files cannot name. Taken out of
// a tuple it has no name, and the compiler spells it out.

/** The type of `declared`, from `antlers/reflect`. It stands for the property's own type, so it fits any property. */
export type Declared = [{ readonly '~declared': (target: object, key: string) => unknown }][0];
