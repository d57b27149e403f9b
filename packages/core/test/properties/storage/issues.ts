import { ValidationError } from 'antlers';

/** The issues of an action, or `undefined` if it succeeds. */
export function issuesOf(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof ValidationError) return error.issues;
    throw error;
  }
}
