// pm.sendRequest: calls back, or returns a promise when it has no callback.
const requests = load('postman/request');
const responses = load('postman/response');

/** Postman holds an auth's settings under its type, as an object or as a list of keys and values. */
function authOf({ type, [type]: settings }) {
  if (type !== 'basic' && type !== 'bearer' && type !== 'digest') {
    throw sello.fail(new Error(`Sello does not offer the auth type ${type} in pm.sendRequest.`));
  }
  const items = load('postman/list').itemsOf(settings);
  return { ...Object.fromEntries(items.map(({ key, value }) => [key, value])), type };
}

function describe(given) {
  if (requests.isRequest(given)) {
    return requests.toSello(given);
  }
  const { auth, ...parts } = typeof given === 'string' ? { url: given } : given;
  const request = requests.toSello(requests.build(parts));
  return auth && auth.type !== 'noauth' ? { ...request, auth: authOf(auth) } : request;
}

function exchange(request) {
  try {
    const answer = sello.ask('send', { request });
    return [null, responses.create(answer, () => answer.body)];
  } catch (error) {
    return [error];
  }
}

module.exports = (given, callback) => {
  const request = describe(given);
  const send = (done) => void sello.later(() => done(...exchange(request)));
  if (typeof callback === 'function') {
    return send(callback);
  }
  return new Promise((resolve, reject) => send((error, response) => (error ? reject(error) : resolve(response))));
};
