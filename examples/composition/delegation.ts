// Delegation: methods that forward to an attribute, and traits that change a collection under its checks.
import { has, Model, model, ValidationError } from 'antlers';
import * as z from 'zod';

@model
class Playlist extends Model<Playlist, 'source'> {
  @has({ is: 'ro', isa: URL, required: true, handles: { host: 'hostname' } })
  accessor source!: URL;
  declare host: () => string;

  @has({
    is: 'ro',
    isa: z.array(z.string().min(1)).max(3).readonly(),
    default: () => [],
    trait: 'array',
    handles: { add: 'push', count: 'length', listing: ['join', ', '] },
  })
  accessor tracks!: readonly string[];
  declare add: (...tracks: string[]) => number;
  declare count: () => number;
  declare listing: () => string;

  @has({ is: 'ro', isa: z.int().min(0), default: 0, trait: 'counter', handles: { play: 'inc' } })
  accessor plays!: number;
  declare play: () => number;
}

const playlist = new Playlist({ source: new URL('https://example.com/mix') });
playlist.add('Intro', 'Theme');
playlist.play();

try {
  playlist.add('Reprise', 'Encore');
} catch (error) {
  if (!(error instanceof ValidationError)) throw error;
  console.log(error.message);
}
console.log(`${playlist.count()} tracks from ${playlist.host()}: ${playlist.listing()}; played ${playlist.plays}`);
