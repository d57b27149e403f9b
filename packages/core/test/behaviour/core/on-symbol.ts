import { has, Model, model } from 'antlers';

export function declareOnSymbol() {
  const key = Symbol('key');
  @model
  class OnSymbol extends Model {
    @has() [key];
  }
  return OnSymbol;
}
