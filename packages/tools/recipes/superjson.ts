import type { Model } from 'antlers';
import SuperJSON, { type SuperJSONResult } from 'superjson';

export function register<T extends Model>(name: string, Class: { new (...args: never[]): T; parse(data: unknown): T }) {
  const isApplicable = (value: unknown): value is T => value?.constructor === Class;
  const serialize = (value: T) => value.toJSON() as SuperJSONResult['json'];
  SuperJSON.registerCustom({ isApplicable, serialize, deserialize: (data) => Class.parse(data) }, name);
}
