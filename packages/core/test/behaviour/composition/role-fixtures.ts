import { model, Role, role } from 'antlers';

/** Defines an empty `@model` class over `Base`, which is when its roles are checked. */
export function modelOver(Base) {
  @model({ name: 'Robot' })
  class Robot extends Base {}
  return Robot;
}

@role
export class Fragile extends Role {
  snap() {
    return 'fragile snap';
  }
  drop() {
    return 'fragile drop';
  }
}

@role
export class Dancer extends Role {
  snap() {
    return 'dancer snap';
  }
  drop() {
    return 'dancer drop';
  }
}
