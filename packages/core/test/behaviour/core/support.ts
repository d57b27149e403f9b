import { DefinitionError, define, has, Model, model, ValidationError } from 'antlers';
import { expect } from 'vitest';

/** The error that `action` throws. The test fails if there is none, or if it is of another class. */
export function thrown(action, ErrorClass = Error) {
  try {
    action();
  } catch (error) {
    if (error instanceof ErrorClass) return error;
    throw new Error(`Expected a ${ErrorClass.name}, but got ${error}`, { cause: error });
  }
  throw new Error(`Expected a ${ErrorClass.name}, but nothing was thrown`);
}

/** The issues of the `ValidationError` that `action` throws, each as `code path`. */
export function issuesOf(action) {
  return thrown(action, ValidationError).issues.map(({ code, path }) => `${code} ${path.join('.')}`.trim());
}

/** Expects an error of that class whose message holds every one of `words`. */
export function expectError(action, ErrorClass, ...words) {
  const { message } = thrown(action, ErrorClass);
  for (const word of words) expect(message).toContain(word);
}

export const expectDefinitionError = (action, ...words) => expectError(action, DefinitionError, ...words);

/** A base class that supplies methods for triggers and builders to name. */
export function baseWith(methods) {
  class Base extends Model {}
  Object.assign(Base.prototype, methods);
  return Base;
}

function withAccessors({ x = {}, y = {} }, Base = Model) {
  @model
  class Subject extends Base {
    @has(x) accessor x;
    @has(y) accessor y;
  }
  return Subject;
}

function withFields({ x = {}, y = {} }, Base = Model) {
  @model
  class Subject extends Base {
    @has(x) x;
    @has(y) y;
  }
  return Subject;
}

function withDefine({ x = {}, y = {} }, Base = Model) {
  return define({ x, y }, { extends: Base, name: 'Subject' });
}

/** For `describe.each`: ways to declare a class `Subject` with the attributes `x` and `y`, given their options. */
export const decoratedStyles = [
  ['accessors', withAccessors],
  ['fields', withFields],
];
export const styles = [...decoratedStyles, ['define', withDefine]];
