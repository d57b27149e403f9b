import { Model } from 'antlers';
import _ from 'lodash';
import type { LoggerOptions } from 'pino';

function asJson(value: unknown): unknown {
  if (value instanceof Model) return value.toJSON();
  return _.isPlainObject(value) || Array.isArray(value) ? undefined : value;
}

export const options: LoggerOptions = { formatters: { log: (entry) => _.cloneDeepWith(entry, asJson) } };
