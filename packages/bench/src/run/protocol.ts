export interface Practice {
  readonly roundMs: number;
  readonly longestMs: number;
}

export type Task =
  | { readonly do: 'load'; readonly url: string }
  | (Practice & { readonly do: 'warm'; readonly quietMs: number })
  | (Practice & { readonly do: 'settle' })
  | { readonly do: 'memory'; readonly objects: number }
  | { readonly do: 'time' | 'prove' };

/** What the harness asks of a subject's process. Each request is answered with one number, or an error. */
export type Request = Task & { readonly subject: string };

export type Reply = { readonly value: number } | { readonly error: string };
