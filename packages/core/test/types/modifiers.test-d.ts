import { after, around, before, has, invariant, Model, model, Role, role } from 'antlers';

@model({ name: 'Account', unknown: 'ignore' })
export class Account extends Model<Account> {
  @has() accessor balance!: number;

  @before('balance') onWrite(_value: number): void {}
  @after({ get: 'balance' }) protected onRead(): void {}
  @after(/^on/) async onPattern(): Promise<void> {}
  @before('open') static onStatic(): void {}

  @around(['balance', { get: 'balance' }])
  onList(next: (...args: unknown[]) => unknown, ...args: unknown[]): unknown {
    return next(...args);
  }

  @invariant('must not be overdrawn')
  covered(): boolean {
    return this.balance >= 0;
  }

  // @ts-expect-error a number is no target
  @before(1) wrongTarget(): void {}
  // @ts-expect-error writes are named by a plain string
  @before({ set: 'balance' }) wrongKey(): void {}
  // @ts-expect-error a modifier goes on a method
  @before('balance') notAMethod = 1;
  // @ts-expect-error an invariant must answer
  @invariant('silent') silent(): void {}

  // @ts-expect-error an invariant cannot wait
  @invariant('late')
  async late(): Promise<boolean> {
    return true;
  }
}

// @ts-expect-error it does not extend Model
@model
export class NoModel {}

// @ts-expect-error it does not extend Model
@model({ name: 'Other' })
export class NoModelWithOptions {}

// @ts-expect-error no such policy
@model({ unknown: 'keep' })
export class WrongOption extends Model {}

@model
export class PrivatelyBuilt extends Model {
  private constructor() {
    super();
  }
}

@role({ name: 'Sized', requires: ['size'] })
export abstract class Sized extends Role {}

// @ts-expect-error it does not extend Role
@role
export class NoRole extends Model {}

// @ts-expect-error a role is no model
@model
export class RoleAsModel extends Role {}
