import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { patch, patchSchemaOf } from 'antlers';
import type { ReactNode } from 'react';
import {
  type FieldErrors,
  type FieldValues,
  FormProvider,
  type Resolver,
  useController,
  useForm,
} from 'react-hook-form';

interface FormProps {
  model: object;
  /** What the model holds now. A field follows it until the user types there. */
  values: FieldValues;
  /** The field that shows an owner's issue, such as the project's budget in the form of a task. */
  blame: string;
  onClose: () => void;
  children: ReactNode;
}

export function Form({ model, values, blame, onClose, children }: FormProps) {
  const check = standardSchemaResolver(patchSchemaOf(model)) as Resolver;
  // react-hook-form files an issue that has no path under `root`, which no field shows.
  const resolver: Resolver = async (...args) => {
    const result = await check(...args);
    const { root, ...errors } = result.errors;
    return root ? { values: {}, errors: { [blame]: root, ...errors } as FieldErrors } : result;
  };
  const form = useForm({ resolver, values, mode: 'onChange', resetOptions: { keepDirtyValues: true } });
  const submit = form.handleSubmit((body) => {
    patch(model, body);
    onClose();
  });
  return (
    <FormProvider {...form}>
      <form onSubmit={submit} noValidate>
        {children}
        <footer>
          <button type="submit">Save</button>
          <button type="button" onClick={onClose}>
            Cancel
          </button>
        </footer>
      </form>
    </FormProvider>
  );
}

interface FieldProps {
  name: string;
  label: string;
  type?: 'number';
  /** Makes it a menu of these values, each with its text. */
  options?: (readonly [string | null, string])[];
}

export function Field({ name, label, type, options }: FieldProps) {
  const { field, fieldState } = useController({ name });
  const { value, onChange, ...rest } = field;
  const props = {
    ...rest,
    id: name,
    value: value ?? '',
    'aria-invalid': fieldState.invalid,
    'aria-describedby': `${name}-issue`,
  };
  return (
    <div className={`field ${name}`}>
      <label htmlFor={name}>{label}</label>
      {options ? (
        <select {...props} onChange={({ target }) => onChange(target.value || null)}>
          {options.map(([value, text]) => (
            <option key={value} value={value ?? ''}>
              {text}
            </option>
          ))}
        </select>
      ) : (
        <input
          {...props}
          type={type}
          autoComplete="off"
          onChange={({ target }) => onChange(type && target.value ? target.valueAsNumber : target.value)}
        />
      )}
      <p className="issue" id={`${name}-issue`} aria-live="polite">
        {fieldState.error?.message}
      </p>
    </div>
  );
}
