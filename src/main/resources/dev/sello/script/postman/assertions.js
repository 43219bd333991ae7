// The words that Postman adds to expect: pm.response.to.have.status(200) and the like.
const { expect, Assertion } = load('common/expect');
const { isResponse } = load('postman/response');

const isRequest = (value) => load('postman/request').isRequest(value);

const STATUSES = {
  accepted: 202,
  withoutContent: 204,
  badRequest: 400,
  unauthorised: 401,
  unauthorized: 401,
  forbidden: 403,
  notFound: 404,
  notAcceptable: 406,
  rateLimited: 429,
};
const STATUS_CLASSES = { info: [1], success: [2], redirection: [3], clientError: [4], serverError: [5], error: [4, 5] };

function responseOf(assertion) {
  if (!isResponse(assertion._obj)) {
    throw new TypeError('This assertion needs a response, such as pm.response.');
  }
  return assertion._obj;
}

/** Asserts "expected response to PHRASE". What was found is told only when it differs. */
function claim(assertion, ok, phrase, found) {
  const subject = isResponse(assertion._obj) ? 'response' : 'request';
  const instead = found === undefined ? '' : ` but got ${found}`;
  assertion.assert(ok, `expected ${subject} to ${phrase}${instead}`, `expected ${subject} to not ${phrase}`);
}

function equal(actual, expected) {
  try {
    expect(actual).to.eql(expected);
    return true;
  } catch {
    return false;
  }
}

function jsonOf(response) {
  try {
    return response.json();
  } catch {
    return undefined;
  }
}

const at = (json, path) => (path.match(/[^.[\]"']+/g) ?? [path]).reduce((value, key) => value?.[key], json);

/** A number that the chain goes on with, or is compared with a given one. */
const measure = (name, read) =>
  function (...expected) {
    const actual = read(responseOf(this));
    if (expected.length > 0) {
      claim(this, actual === expected[0], `have a ${name} of ${expected[0]}`, actual);
    }
    this._obj = actual;
  };

const methods = {
  statusCode(code) {
    claim(this, responseOf(this).code === code, `have status code ${code}`, this._obj.code);
  },
  statusReason(reason) {
    const { status } = responseOf(this);
    claim(this, status.toUpperCase() === String(reason).toUpperCase(), `have status reason '${reason}'`, `'${status}'`);
  },
  statusCodeClass(...classes) {
    const { code } = responseOf(this);
    const names = classes.map((digit) => `${digit}XX`).join(' or ');
    claim(this, classes.includes(Math.floor(code / 100)), `have status code ${names}`, code);
  },
  status(expected) {
    (typeof expected === 'number' ? methods.statusCode : methods.statusReason).call(this, expected);
  },
  header(name, ...value) {
    const { headers } = isResponse(this._obj) || isRequest(this._obj) ? this._obj : responseOf(this);
    if (value.length === 0 || !headers.has(name)) {
      claim(this, headers.has(name), `have header '${name}'`);
    } else {
      claim(this, headers.get(name) === value[0], `have header '${name}' of '${value[0]}'`, `'${headers.get(name)}'`);
    }
  },
  body(expected) {
    const text = responseOf(this).text();
    if (expected === undefined) {
      claim(this, text !== '', 'have a body');
    } else if (expected instanceof RegExp) {
      claim(this, expected.test(text), `have a body that matches ${expected}`);
    } else {
      const ok = typeof expected === 'object' ? equal(jsonOf(this._obj), expected) : text === expected;
      claim(this, ok, `have the body ${JSON.stringify(expected)}`);
    }
  },
  jsonBody(path, ...value) {
    const json = jsonOf(responseOf(this));
    if (path === undefined) {
      claim(this, json !== undefined, 'have a JSON body');
    } else if (typeof path !== 'string') {
      const included = Object.entries(path).every(([key, member]) => equal(json?.[key], member));
      claim(this, included, `have JSON that includes ${JSON.stringify(path)}`);
    } else if (value.length === 0) {
      claim(this, at(json, path) !== undefined, `have JSON at '${path}'`);
    } else {
      const found = at(json, path);
      claim(this, equal(found, value[0]), `have ${JSON.stringify(value[0])} at '${path}'`, JSON.stringify(found));
    }
  },
  jsonSchema(schema) {
    const found = load('postman/schema').violations(schema, isResponse(this._obj) ? this._obj.json() : this._obj);
    const reasons = found.map((violation) => violation.message).join('; ');
    this.assert(found.length === 0, `expected data to fit the schema: ${reasons}`, 'expected data to break the schema');
  },
  responseTime: measure('response time', (response) => response.responseTime),
  responseSize: measure('response size', (response) => response.responseSize),
};

const truthy = Object.getOwnPropertyDescriptor(Assertion.prototype, 'ok').get;

const properties = {
  ok() {
    isResponse(this._obj) ? methods.statusReason.call(this, 'OK') : truthy.call(this);
  },
  withBody() {
    methods.body.call(this);
  },
  json() {
    methods.jsonBody.call(this);
  },
  postmanResponse() {
    this.assert(isResponse(this._obj), 'expected a response', 'expected no response');
  },
  postmanRequest() {
    this.assert(isRequest(this._obj), 'expected a request', 'expected no request');
  },
  postmanRequestOrResponse() {
    this.assert(isResponse(this._obj) || isRequest(this._obj), 'expected a request or response', 'expected neither');
  },
};

Object.entries(methods).forEach(([name, method]) => Assertion.addMethod(name, method));
Object.entries(properties).forEach(([name, getter]) => Assertion.addProperty(name, getter));
for (const [name, code] of Object.entries(STATUSES)) {
  Assertion.addProperty(name, function () {
    methods.statusCode.call(this, code);
  });
}
for (const [name, classes] of Object.entries(STATUS_CLASSES)) {
  Assertion.addProperty(name, function () {
    methods.statusCodeClass.apply(this, classes);
  });
}

module.exports = { expect };
