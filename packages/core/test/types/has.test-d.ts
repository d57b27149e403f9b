import { type AttributeOptions, has, Model, model, Role, role, schemaOf, writer } from 'antlers';
import { declared } from 'antlers/reflect';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

declare const standardString: {
  '~standard': {
    version: 1;
    vendor: 'other';
    validate: (value: unknown) => { value: string } | { issues: { message: string }[] };
    types?: { input: string; output: string };
  };
};

@role
abstract class Named extends Role {
  abstract label(): string;
}

class Email {
  private constructor(readonly address: string) {}
}

@model
export abstract class EveryKindOfMember extends Model<EveryKindOfMember> {
  @has() accessor bare!: string;
  @has({ isa: z.string() }) accessor onAccessor!: string;
  @has({ isa: z.string() }) onField!: string;
  @has({ isa: z.string(), is: 'ro' }) readonly onReadonly!: string;
  @has({ isa: z.string() }) onOptional?: string;
  @has({ isa: z.number() }) accessor initialized = 0;
  @has({ isa: z.string() }) private accessor onPrivateAccessor!: string;
  @has({ isa: z.string() }) private onPrivate!: string;
  @has({ isa: z.string() }) protected onProtected!: string;
  @has({ isa: z.number() }) static accessor onStaticAccessor = 0;
  @has({ isa: z.number() }) static onStatic = 0;

  @has({ isa: z.string() })
  get onGetter(): string {
    return this.onPrivate + this.onPrivateAccessor;
  }
}

@model
export class EveryKindOfMemberWithTheWrongIsa extends Model {
  // @ts-expect-error a number is no string
  @has({ isa: z.number() }) accessor onAccessor!: string;
  // @ts-expect-error a number is no string
  @has({ isa: z.number() }) onField!: string;
  // @ts-expect-error a number is no string
  @has({ isa: z.number() }) readonly onReadonly!: string;
  // @ts-expect-error a number is no string
  @has({ isa: z.number() }) onOptional?: string;
  // @ts-expect-error a number is no string
  @has({ isa: z.number() }) private onPrivate!: string;
  // @ts-expect-error a number is no string
  @has({ isa: z.number() }) protected accessor onProtected!: string;
  // @ts-expect-error a number is no string
  @has({ isa: z.number() }) static accessor onStaticAccessor = '';
  // @ts-expect-error a number is no string
  @has({ isa: z.number() }) static onStatic = '';

  // @ts-expect-error a number is no string
  @has({ isa: z.number() })
  get onGetter(): string {
    return this.onPrivate;
  }
}

@model
class Tree extends Model<Tree> {
  @has({ isa: () => Tree }) accessor parent: Tree | undefined;
  @has({ isa: () => z.array(schemaOf(Tree)) }) accessor children!: Tree[];
}

@model
export class EveryKindOfIsa extends Model {
  @has({ isa: String }) string!: string;
  @has({ isa: Number }) number!: number;
  @has({ isa: Boolean }) boolean!: boolean;
  @has({ isa: BigInt }) bigint!: bigint;
  @has({ isa: Date }) date!: Date;
  @has({ isa: Array }) list!: string[];
  @has({ isa: Map }) map!: Map<string, number>;
  @has({ isa: Function }) callback!: (text: string) => void;
  @has({ isa: Email }) privatelyBuilt!: Email;
  @has({ isa: Tree }) nested!: Tree;
  @has({ isa: Named }) byRole!: Named;
  @has({ isa: standardString }) standard!: string;
  @has({ isa: () => String }) thunk!: string;
  @has({ isa: declared }) reflected!: Date;
  @has({ isa: z.enum(['a', 'b']) }) narrower!: string;
  @has({ isa: z.string().transform((text) => text.length) }) transformed!: number;
  @has({ isa: z.array(z.string()).readonly() }) frozen!: readonly string[];
}

@model
export class EveryKindOfWrongIsa extends Model {
  // @ts-expect-error a string is no number
  @has({ isa: String }) string!: number;
  // @ts-expect-error a bigint is no number
  @has({ isa: BigInt }) bigint!: number;
  // @ts-expect-error a date is no string
  @has({ isa: Date }) date!: string;
  // @ts-expect-error a function is no string
  @has({ isa: Function }) callback!: string;
  // @ts-expect-error an Email is no Date
  @has({ isa: Email }) privatelyBuilt!: Date;
  // @ts-expect-error another model
  @has({ isa: Tree }) nested!: EveryKindOfIsa;
  // @ts-expect-error doing the role does not make a Tree
  @has({ isa: Named }) byRole!: Tree;
  // @ts-expect-error a string is no number
  @has({ isa: standardString }) standard!: number;
  // @ts-expect-error one Tree is no list
  @has({ isa: () => Tree }) thunk!: Tree[];
  // @ts-expect-error not every string is one of the two
  @has({ isa: z.string() }) wider!: 'a' | 'b';
  // @ts-expect-error the property does not allow null
  @has({ isa: z.string().nullable() }) nullable!: string;
  // @ts-expect-error the output is stored, not the input
  @has({ isa: z.string().transform((text) => text.length) }) transformed!: string;
  // @ts-expect-error Moose's type names are not supported
  @has({ isa: 'Str' }) named!: string;
  // @ts-expect-error a predicate is no isa
  @has({ isa: (value: unknown) => value === '' }) predicate!: string;
}

const setLevel = writer<Options, number>();
const shared = { is: 'ro', required: true } satisfies AttributeOptions;
const readOnly = (options: AttributeOptions) => has({ ...options, is: 'ro' });

@model
export class Options extends Model<Options> {
  @has({ is: 'ro', isa: z.number(), writer: setLevel }) accessor level!: number;
  @has({ ...shared, isa: z.string() }) accessor spread!: string;
  @readOnly({ isa: z.number(), default: (self) => self.level }) accessor prepared!: number;

  @has({
    isa: z.number(),
    default: (self) => {
      expectTypeOf(self).toEqualTypeOf<Options>();
      return self.level;
    },
    trigger: (self, value, old) => {
      expectTypeOf(self).toEqualTypeOf<Options>();
      expectTypeOf(value).toEqualTypeOf<number>();
      expectTypeOf(old).toEqualTypeOf<number | undefined>();
    },
  })
  accessor inferredOnAccessor!: number;

  @has({
    trigger: (self, value) => {
      expectTypeOf(self).toEqualTypeOf<Options>();
      expectTypeOf(value).toEqualTypeOf<string>();
    },
  })
  inferredOnField!: string;

  @has({ default: (self) => expectTypeOf(self).toEqualTypeOf<typeof Options>() }) static onStatic: unknown;
  @has({ default: (self) => self.secret }) accessor fromPrivate!: string;
  private secret = '';

  @has({ coerce: (input) => expectTypeOf(input).toBeUnknown() }) accessor unannotated: unknown;
  @has({ isa: z.string(), coerce: (input: string) => input.trim() }) accessor annotated!: string;
  @has({ isa: z.number(), coerce: Number }) accessor converted!: number;
  @has({ default: () => [], trait: 'array', handles: { add: 'push', addOne: ['push', 1] } }) accessor list!: number[];
  @has({ handles: Named }) accessor byRole!: Named;

  // @ts-expect-error a misspelt option
  @has({ isa: z.string(), requierd: true }) accessor misspelt!: string;
  // @ts-expect-error instances would share the object
  @has({ default: {} }) accessor sharedObject!: object;
  // @ts-expect-error instances would share the array
  @has({ default: [] }) accessor sharedArray!: string[];
  // @ts-expect-error no such access
  @has({ is: 'readonly' }) accessor access!: string;
  // @ts-expect-error no such trait
  @has({ trait: 'hash' }) accessor trait!: object;
  // @ts-expect-error no such member
  @has({ default: (self) => self.levle }) accessor misspeltMember!: number;
  // @ts-expect-error the token writes numbers
  @has({ writer: setLevel }) accessor wrongToken!: string;
  // @ts-expect-error the parentheses are missing
  @has accessor uncalled!: string;

  // @ts-expect-error a #private member cannot be an attribute
  @has() #hidden = 0;

  raise(): void {
    expectTypeOf(setLevel(this, this.#hidden)).toEqualTypeOf<number>();
    // @ts-expect-error the token writes numbers
    setLevel(this, '1');
  }
}
