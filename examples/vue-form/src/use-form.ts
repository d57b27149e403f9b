import { ValidationError } from 'antlers';
import { reactive } from 'vue';

/** Sends each edit to the model, and keeps the issues of those that it refused. The form has no rules of its own. */
export function useForm(model: () => object) {
  const issues = reactive(new Map<string, string>());
  const edits = new Map<string, unknown>();

  function attempt(name: string): void {
    try {
      Reflect.set(model(), name, edits.get(name));
      issues.delete(name);
    } catch (error) {
      if (!(error instanceof ValidationError)) throw error;
      issues.set(name, error.issues.map(({ message }) => message).join(' '));
    }
  }

  function write(name: string, value: unknown): void {
    edits.set(name, value);
    // An edit that broke an invariant may be fine now that another field has changed.
    for (const next of new Set([name, ...issues.keys()])) attempt(next);
  }

  return { issues, write };
}
