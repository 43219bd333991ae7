// The schema validators that Postman scripts call, over Sello's own.
const { strict } = load('common/strict');

const violations = (schema, value) =>
  sello.ask('schema', { schema, value }).map((found) => ({ message: String(found), dataPath: '' }));

function tv4() {
  const validator = {
    error: null,
    validateMultiple(value, schema, checkRecursive, banUnknownProperties) {
      if (banUnknownProperties) {
        throw sello.fail(new Error("Sello does not offer tv4's banUnknownProperties."));
      }
      const errors = violations(schema, value);
      return { valid: errors.length === 0, errors, missing: [] };
    },
    validateResult(...args) {
      const { valid, errors } = validator.validateMultiple(...args);
      return { valid, error: errors[0] ?? null, missing: [] };
    },
    validate(...args) {
      validator.error = validator.validateResult(...args).error;
      return validator.error === null;
    },
  };
  return strict('tv4', validator);
}

function Ajv() {
  function check(holder, schema, value) {
    const errors = violations(schema, value);
    holder.errors = errors.length > 0 ? errors : null;
    return errors.length === 0;
  }
  const ajv = {
    errors: null,
    validate: (schema, value) => check(ajv, schema, value),
    compile(schema) {
      const validate = (value) => check(validate, schema, value);
      return validate;
    },
    errorsText: (errors = ajv.errors) => errors?.map((error) => error.message).join(', ') ?? 'No errors',
  };
  return strict('Ajv', ajv);
}

module.exports = { violations, tv4: tv4(), Ajv };
