// define: a model without decorators, whose types are all inferred.
import { define, ValidationError } from 'antlers';
import * as z from 'zod';

class Person extends define({
  name: { is: 'ro', isa: z.string().min(1), required: true },
  email: { isa: z.email(), predicate: 'hasEmail' },
}) {}

class Employee extends define(
  {
    pay: { isa: z.number().positive(), required: true },
    bonus: { isa: z.number().min(0), default: (self) => self.pay / 10 },
  },
  { extends: Person, invariants: { 'the bonus must not exceed the pay': (self) => self.bonus <= self.pay } },
) {
  total(): number {
    return this.pay + this.bonus;
  }
}

const employee = new Employee({ name: 'Ann', pay: 1000 });
try {
  employee.pay = 50;
} catch (error) {
  if (!(error instanceof ValidationError)) throw error;
  console.log(error.message);
}
console.log(`${employee.name} earns ${employee.total()}; has an email: ${employee.hasEmail()}`);
