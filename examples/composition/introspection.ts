// Introspection: command-line help derived from a class's attributes.
import { has, Model, meta, model } from 'antlers';
import * as z from 'zod';

@model
class ServerOptions extends Model<ServerOptions, 'root', { started: null }> {
  @has({ isa: z.string().describe('the folder to serve'), required: true }) accessor root!: string;
  @has({ isa: z.int().describe('the port to listen on'), default: 8080 }) accessor port!: number;
  @has({ initArg: null, default: () => new Date() }) accessor started!: Date;
}

meta(ServerOptions).addAttribute('verbose', { isa: z.boolean().describe('log each request'), default: false });

for (const { initArg, isa, required } of meta(ServerOptions).attributes) {
  if (initArg === null) continue;
  const description = isa instanceof z.ZodType ? isa.description : '';
  console.log(`--${initArg.padEnd(8)} ${description}${required ? ' (required)' : ''}`);
}
