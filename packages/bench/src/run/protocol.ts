/** What the harness asks of a subject's process. Each request is answered with one number, or an error. */
export type Request =
  | { readonly do: 'load'; readonly url: string }
  | { readonly do: 'warm'; readonly roundMs: number; readonly quietMs: number }
  | { readonly do: 'time' | 'memory' | 'prove' };

export type Reply = { readonly value: number } | { readonly error: string };
