import { ValidationError } from 'antlers';
import { useState } from 'react';

/** Gives a function that makes a change, and an alert that says why the last one was refused. */
export function useAttempt() {
  const [refusal, setRefusal] = useState<string>();
  function attempt(change: () => void): void {
    try {
      change();
      setRefusal(undefined);
    } catch (error) {
      if (!(error instanceof ValidationError)) throw error;
      setRefusal(error.issues[0].message);
    }
  }
  const alert = refusal && (
    <p className="issue" role="alert">
      {refusal}
    </p>
  );
  return [attempt, alert] as const;
}
