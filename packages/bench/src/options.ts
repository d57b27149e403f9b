import type { Case } from './cases/case.js';

export const USAGE = `npm run bench [-- words and options]

With no argument, runs every case and rewrites the results in docs/. With any but --write, only prints.

  construct 20      the cases whose id has all of these words
  read,write        ... or any of these
  --only=a,b        only the subjects whose name contains one of these
  --rounds=N        this many rounds
  --against=FOLDER  compare this build of antlers with the one in another checkout, and leave out the peers
  --write           keep these results, and rewrite docs/ from them and the kept results of the other cases
  --list            the ids of the cases
  --cpu-prof        profile each subject, and print its busiest functions
  --anything-else   passed to Node in each subject's process, such as --trace-deopt`;

export class UsageError extends Error {}

export interface Options {
  readonly words: readonly string[];
  readonly only: readonly string[] | undefined;
  readonly rounds: number | undefined;
  readonly against: string | undefined;
  readonly write: boolean;
  readonly list: boolean;
  readonly help: boolean;
  readonly nodeFlags: readonly string[];
}

export function readOptions(args: readonly string[]): Options {
  const flags = args.filter((arg) => arg.startsWith('-') && arg !== '--');
  const valueOfFlag = (name: string) => {
    if (flags.includes(name)) throw new UsageError(`${name} needs a value, written as ${name}=value.`);
    return flags.findLast((flag) => flag.startsWith(`${name}=`))?.slice(name.length + 1);
  };
  const rounds = valueOfFlag('--rounds');
  if (rounds !== undefined && !/^[1-9]\d*$/.test(rounds)) throw new UsageError('--rounds takes a whole number from 1.');
  const write = flags.includes('--write');
  if (write && flags.length > 1)
    throw new UsageError('--write publishes whole cases as they are, so it takes no other option.');
  return {
    words: args.filter((arg) => !arg.startsWith('-')).map((word) => word.toLowerCase()),
    only: valueOfFlag('--only')?.toLowerCase().split(','),
    rounds: rounds === undefined ? undefined : Number(rounds),
    against: valueOfFlag('--against'),
    write: write || args.length === 0,
    list: flags.includes('--list'),
    help: flags.includes('--help') || flags.includes('-h'),
    nodeFlags: flags.filter((flag) => !/^--(only=|rounds=|against=|write$)/.test(flag)),
  };
}

/** The cases that the options ask for, each cut down to the subjects that they ask for. */
export function select(cases: readonly Case[], { words, only }: Options): Case[] {
  const hasWord = ({ id }: Case, word: string) => word.split(',').some((choice) => `-${id}-`.includes(`-${choice}-`));
  const isWanted = ({ name }: { name: string }) => !only || only.some((part) => name.toLowerCase().includes(part));
  const selected = cases
    .filter((each) => words.every((word) => hasWord(each, word)))
    .map((each) => ({ ...each, subjects: each.subjects.filter(isWanted) }) as Case)
    .filter(({ subjects }) => subjects.length > 0);
  if (selected.length === 0) throw new UsageError('Nothing matches. --list shows the cases.');
  return selected;
}
