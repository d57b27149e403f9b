// In a checkout: npx tsx --tsconfig tsconfig.node.json examples/getopt/greet.ts --help
import { has, invariant, Model, model, withRoles } from 'antlers';
import * as z from 'zod';
import { Getopt } from './getopt.js';

@model({ meta: { summary: 'Greets everyone who is named.' } })
class Greet extends withRoles(Model<Greet, 'signedBy'>, Getopt('greet')) {
  @has({ isa: z.string().min(1), required: true, meta: { help: 'Who signs', short: 's' } })
  accessor signedBy!: string;

  @has({ isa: z.int().min(1).max(3), default: 1, meta: { help: 'How often to greet', short: 'n' } })
  accessor times!: number;

  @has({ isa: z.array(z.email()), default: () => [], meta: { help: 'Who gets a copy' } })
  accessor copy!: string[];

  @has({ isa: z.boolean(), default: false, meta: { help: 'Use capitals' } })
  accessor loud!: boolean;

  @invariant('name someone to greet') hasAudience(): boolean {
    return this.operands.length > 0;
  }

  run(): void {
    const text = `${'Hello, '.repeat(this.times)}${this.operands.join(' and ')}! From ${this.signedBy}.`;
    console.log(this.loud ? text.toUpperCase() : text);
    for (const address of this.copy) console.log(`Copy: ${address}`);
  }
}

process.exitCode = Greet.main(process.argv.slice(2));
