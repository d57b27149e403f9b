import { AccessError } from 'antlers';
import { describe, expect, it } from 'vitest';
import { Thing } from '../../../../../examples/thing.js';
import { expectError, issuesOf } from './support.js';

const ann = () => new Thing({ firstName: 'Ann', lastName: 'Lee' });

describe('Thing', () => {
  it('derives its name at construction and after each write', () => {
    const thing = ann();
    expect(thing.name).toBe('Ann Lee');
    thing.firstName = 'Émile';
    expect(thing.name).toBe('Émile Lee');
    thing.lastName = 'kim';
    expect(thing.name).toBe('Émile kim');
  });

  it('does not show constructor arguments to its modifier', () => {
    expect(new Thing({ firstName: 'ann', lastName: 'Lee' }).name).toBe('ann Lee');
  });

  it.each(['bob', ''])('refuses the first name %j and changes nothing', (firstName) => {
    const thing = ann();
    expect(() => Object.assign(thing, { firstName })).toThrow('First name must begin with an uppercase letter');
    expect(thing).toEqual(ann());
  });

  it('has a read-only name', () => {
    const thing = ann();
    expectError(() => (thing.name = 'x'), AccessError, 'Thing', 'name');
    expect(thing.name).toBe('Ann Lee');
  });

  it('overwrites a name that was passed', () => {
    expect(new Thing({ firstName: 'Ann', lastName: 'Lee', name: 'Other' }).name).toBe('Ann Lee');
  });

  it('needs both names, as strings', () => {
    expect(issuesOf(() => new Thing({ firstName: 'Ann' }))).toEqual(['required lastName']);
    expect(issuesOf(() => new Thing({ firstName: 1 }))).toEqual(['invalid firstName', 'required lastName']);
  });
});
