import Ajv07 from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';

const options = { strictTypes: false, strictTuples: false, code: { optimize: false } };
const validators = {
  'draft-2020-12': addFormats(new Ajv2020(options)),
  'draft-07': addFormats(new Ajv07(options)),
};

/** Ajv's verdict on data. Compiling also checks the schema against its draft. */
export const validatorOf = (schema, target = 'draft-2020-12') => validators[target].compile(schema);
