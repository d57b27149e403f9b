// A command line from a model, in the manner of Perl's MooseX::Getopt. It uses only what antlers exports.
// biome-ignore-all lint/complexity/noThisInStatic: in a role's static method, it is the class that takes the role.
import { parseArgs } from 'node:util';
import { has, jsonSchemaOf, type ModelClass, meta, Role, role, ValidationError } from 'antlers';
import * as z from 'zod';

declare module 'antlers' {
  interface AttributeMeta {
    /** Makes the attribute an option, with this line in `--help`. */
    help?: string;
    short?: string;
  }
  interface ClassMeta {
    program?: string;
    summary?: string;
  }
}

type Shape = { type?: string; items?: Shape; default?: unknown };

function optionsOf(Command: ModelClass<object>) {
  const shapes = jsonSchemaOf(Command, { io: 'input' }).properties as Record<string, Shape>;
  return meta(Command).attributes.flatMap(({ json: key, required, meta: { help, short } }) => {
    const shape = key && help && shapes[key];
    if (!shape) return [];
    const flag = key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    const { type = 'value' } = shape.items ?? shape;
    return { key, flag, short, help, required, type, multiple: shape.type === 'array', fallback: shape.default };
  });
}

function usageOf(Command: ModelClass<object>): string {
  const { program, summary = '' } = meta(Command).meta;
  const lines = optionsOf(Command).map(({ flag, short, help, required, type, multiple, fallback }) => {
    const names = `${short ? `-${short},` : '   '} --${flag}${type === 'boolean' ? '' : ` <${type}>`}`;
    const note = required
      ? 'required'
      : multiple
        ? 'may be repeated'
        : fallback !== undefined && `default: ${fallback}`;
    return `  ${names.padEnd(28)}${help}${note ? ` (${note})` : ''}`;
  });
  return [`Usage: ${program} [options] [operands]`, summary, '', ...lines].join('\n');
}

/** Text that is no number stays text, for the model to refuse. */
function convert(value: unknown, type: string): unknown {
  if (Array.isArray(value)) return value.map((each) => convert(each, type));
  const isNumber = ['number', 'integer'].includes(type) && String(value).trim() && !Number.isNaN(Number(value));
  return isNumber ? Number(value) : value;
}

function commandFrom<T extends object>(Command: ModelClass<T>, args: string[]): T {
  const known = optionsOf(Command);
  const options = known.map(({ flag, short, type, multiple }) => [
    flag,
    { type: type === 'boolean' ? type : 'string', multiple, ...(short && { short }) },
  ]);
  const { values, positionals } = parseArgs({ args, options: Object.fromEntries(options), allowPositionals: true });
  const data = known.map(({ key, flag, type }) => [key, convert(Reflect.get(values, flag), type)]);
  return Command.parse({ ...Object.fromEntries(data), operands: positionals });
}

function complaintsOf(Command: ModelClass<object>, error: unknown): string[] {
  if (!(error instanceof ValidationError)) return [(error as Error).message];
  return error.issues.map(({ path, message }) => {
    const option = optionsOf(Command).find(({ key }) => key === path[0]);
    return option ? `--${option.flag}: ${message}` : message;
  });
}

/** A parameterised role is a function that returns a role. */
export function Getopt(program: string) {
  @role({ name: 'Getopt', requires: ['run'], meta: { program } })
  abstract class Command extends Role<Command, never> {
    @has({ is: 'ro', isa: z.array(z.string()), default: () => [] }) accessor operands!: string[];

    abstract run(): void;

    /** Builds the command from the arguments, runs it, and gives the exit code. */
    static main(this: ModelClass<Command>, args: string[]): number {
      try {
        if (args.includes('--help')) console.log(usageOf(this));
        else commandFrom(this, args).run();
        return 0;
      } catch (error) {
        for (const complaint of complaintsOf(this, error)) console.error(`${program}: ${complaint}`);
        return 1;
      }
    }
  }
  return Command;
}
