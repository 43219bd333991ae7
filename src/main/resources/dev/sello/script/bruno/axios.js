// The calls of axios that send one request.
const { send } = load('bruno/send');

const axios = (target, config) => send(typeof target === 'string' ? { ...config, url: target } : target);
axios.request = axios;
for (const method of ['get', 'delete', 'head', 'options']) {
  axios[method] = (url, config) => send({ ...config, url, method });
}
for (const method of ['post', 'put', 'patch']) {
  axios[method] = (url, data, config) => send({ ...config, url, method, data });
}

module.exports = load('common/strict').strict('axios', axios);
