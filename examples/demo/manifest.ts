import { has, Model, model } from 'antlers';
import * as z from 'zod';

const PACKAGE_NAME = /^(@[\w.~-]+\/)?[\w.~-]+$/;
const VERSION = /^\d+\.\d+\.\d+(-[\dA-Za-z.-]+)?(\+[\dA-Za-z.-]+)?$/;

@model({ unknown: 'ignore' })
export class Person extends Model<Person, 'name'> {
  @has({ isa: z.string().trim().min(1), required: true })
  accessor name!: string;

  @has({ isa: z.string() })
  accessor email: string | undefined;

  @has({ isa: z.string() })
  accessor url: string | undefined;
}

@model({ unknown: 'ignore' })
export class Repository extends Model<Repository, 'url'> {
  @has({ isa: z.string(), default: 'git' })
  accessor type!: string;

  @has({ isa: z.string().min(1), required: true })
  accessor url!: string;

  @has({ isa: z.string() })
  accessor directory: string | undefined;
}

/** npm lets a person be written as `Name <email> (url)`. */
function expandPerson(input: unknown): unknown {
  if (typeof input !== 'string') return input;
  return {
    name: input.split(/[<(]/, 1)[0],
    email: /<([^<>]*)>/.exec(input)?.[1],
    url: /\(([^()]*)\)/.exec(input)?.[1],
  };
}

function expandRepository(input: unknown): unknown {
  return typeof input === 'string' ? { url: input } : input;
}

/** Their `coerce` functions take any input. */
type ManifestKeys = { author: { wire: unknown }; repository: { wire: unknown } };

/** A few keys of a package.json. The others are ignored. */
@model({ unknown: 'ignore' })
export class Manifest extends Model<Manifest, 'name' | 'version', ManifestKeys> {
  @has({
    is: 'ro',
    isa: z.string().regex(PACKAGE_NAME, 'Expected a name such as "zod" or "@swc/core"'),
    required: true,
  })
  accessor name!: string;

  @has({ isa: z.string().regex(VERSION, 'Expected a version such as "1.2.3"'), required: true })
  accessor version!: string;

  @has({ isa: z.string() })
  accessor description: string | undefined;

  @has({ isa: z.string().trim().min(1) })
  accessor license: string | undefined;

  @has({ isa: Person, coerce: expandPerson })
  accessor author: Person | undefined;

  @has({ isa: Repository, coerce: expandRepository })
  accessor repository: Repository | undefined;

  @has({ isa: z.record(z.string(), z.string()).readonly(), default: () => ({}) })
  accessor dependencies!: Readonly<Record<string, string>>;

  get id(): string {
    return `${this.name}@${this.version}`;
  }
}
