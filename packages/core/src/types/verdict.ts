// How a rule that is written as a type becomes a compile error with a message of our own.
//
// `Never` is a type parameter of the function that is `never` at each call. Until then it keeps TypeScript from
// simplifying what it is part of.

/** In a union it adds nothing, yet through it TypeScript infers `Given` from the argument. */
export type Inferring<Given, Never> = Given & NoInfer<Never>;

/** A message that still depends on a caller's type parameter gives no key, and so no member. */
type Settled<Messages extends string> = {
  [Message in Messages as Message extends string ? 'message' : never]: Message;
};

/**
 * The type for a function's `this`: the messages, or `unknown` if there are none. No caller passes a string as `this`,
 * so the call is an error whose first lines show the message. In generic code, what is not yet known passes.
 */
export type Verdict<Messages, Never> = { all: Settled<Messages & string> } | Never extends {
  all: { message?: infer Message };
}
  ? Message
  : unknown;
