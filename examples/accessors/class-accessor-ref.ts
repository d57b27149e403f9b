// Class::Accessor::Ref: hand one field to code that knows nothing of its object.
import { accessors, type FieldRef, getRefs } from 'antlers/accessors';

class Match extends accessors<{ home: string; away: string; goals: number }>()({
  ro: ['home', 'away', 'goals'],
  refs: { homeRef: 'home', awayRef: 'away', goalsRef: 'goals' },
}) {}

function increment(counter: FieldRef<number>): void {
  counter.value += 1;
}

function swap<Value>(left: FieldRef<Value>, right: FieldRef<Value>): void {
  [left.value, right.value] = [right.value, left.value];
}

const match = new Match({ home: 'Elks', away: 'Stags', goals: 0 });
increment(match.goalsRef());
swap(...getRefs(match, 'home', 'away'));
console.log(`${match.home()} v ${match.away()}, goals: ${match.goals()}`);
