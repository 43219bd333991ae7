// The req object.
const { strict } = load('common/strict');
const content = load('bruno/content');

// Not URL, since the address may still hold placeholders.
const ADDRESS = /^(?:[^/?#]*:\/\/)?(?:[^/?#]*@)?(?<host>[^/?#]*)(?<path>[^?#]*)(?:\?(?<query>[^#]*))?/;
const AUTH_MODES = { 'api-key': 'apikey', 'aws-sigv4': 'awsv4' };
const LACKING = [
  'disableParsingResponseJson', 'getExecutionMode', 'getPathParams', 'getTags', 'hasJSONContentType', 'onFail',
  'pathParams', 'req', 'tags', 'timeout',
];

module.exports = (job, outcome, draft) => {
  const isJson = () => /json/i.test(content.contentType(draft.headers));
  const address = () => ADDRESS.exec(draft.url).groups;
  const option = (name) => (value) => void (outcome.options = { ...outcome.options, [name]: value });
  const deleteHeader = (name) => void delete draft.headers[content.keyOf(draft.headers, name)];
  function getBody(options) {
    // Once it is sent, a form is the text that went out.
    if (job.response && job.request.body.type === 'urlencoded') {
      return String(new URLSearchParams(draft.data.map((row) => [row.name, row.value])));
    }
    return isJson() && !options?.raw && typeof draft.data === 'string' ? content.parsed(draft.data) : draft.data;
  }
  function getAuthMode() {
    const typed = /^(Bearer|Basic)/.exec(draft.headers.Authorization)?.[1].toLowerCase();
    const { type } = job.request.auth;
    return type === 'none' ? (typed ?? type) : (AUTH_MODES[type] ?? type);
  }
  let body;

  return strict('req', {
    get url() { return draft.url; },
    get method() { return draft.method; },
    get headers() { return draft.headers; },
    get body() { return (body ??= getBody()); },
    get headerList() { return load('bruno/list').headers('req.headerList', () => draft.headers, true); },
    name: job.name,
    getName: () => job.name,
    getUrl: () => draft.url,
    setUrl: (url) => void (draft.url = url),
    getHost: () => address().host,
    getPath: () => address().path || '/',
    getQueryString: () => address().query ?? '',
    getMethod: () => draft.method,
    setMethod: (method) => void (draft.method = method),
    getHeader: (name) => draft.headers[content.keyOf(draft.headers, name)],
    getHeaders: () => draft.headers,
    setHeader: (name, value) => void (draft.headers[name] = value),
    setHeaders: (headers) => void (draft.headers = { ...headers }),
    deleteHeader,
    deleteHeaders: (names) => names.forEach(deleteHeader),
    getAuthMode,
    getBody,
    setBody(data) {
      // A body that cannot be sent fails here, on the script's line.
      content.body(data, '');
      body = data;
      draft.data = isJson() && content.isObject(data) ? JSON.stringify(data) : data;
    },
    getTimeout: () => outcome.options?.timeout && Math.round(outcome.options.timeout * 1000),
    // Bruno counts milliseconds, and the option seconds.
    setTimeout: (millis) => option('timeout')(Math.ceil(millis) / 1000),
    setMaxRedirects: (count) => (count === 0 ? option('follow-redirects')(false) : option('max-redirects')(count)),
  }, LACKING);
};
