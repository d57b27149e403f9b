import type { ExactArgs } from './data.js';
import type { Flatten, InstanceOf, Lookup, NoMembers, ParametersOf } from './utility.js';

/** The members that came from `define`. The constructor's type is exact about them, so none is added to it. */
export type DefinedMembers<Class> = Lookup<Lookup<Class, '~defined', NoMembers>, 'members', NoMembers>;

/** A constructor's arguments, plus those members of the class that they do not know: a subclass's own. */
type Completed<Given, Class> = Given extends object
  ? string extends keyof Given
    ? Completed<{ [K in keyof Given as string extends K ? never : K]: Given[K] }, Class>
    : Flatten<Given & Omit<ExactArgs<InstanceOf<Class>>, keyof Given | keyof DefinedMembers<Class>>>
  : Given;

/** The parameters of `Class.create`: the constructor's, with the arguments object completed. */
export type CreateParameters<Class, Params = ParametersOf<Class>> = {
  [K in keyof Params]: K extends '0' ? Completed<Params[K], Class> : Params[K];
};

/** The arguments object of a model class, or what a role adds to one. */
export type ArgumentsOf<Class> = Completed<
  ParametersOf<Class> extends [] ? NoMembers : Extract<ParametersOf<Class>[0], object>,
  Class
>;

/** The parameters of a constructor after its arguments object. */
export type FurtherParameters<Class> = ParametersOf<Class> extends [unknown?, ...infer Rest] ? Rest : [];
