//// older POST /{{number}} {"a":1}
postman.setEnvironmentVariable('number', 7);
postman.setGlobalVariable('list', [1, 2]);
//// after
tests['text'] = postman.getEnvironmentVariable('number') === '7' && globals.list === '1,2';
tests['environment'] = environment.number === '7' && 'number' in environment && environment.none === undefined;
tests['code'] = responseCode.code === 200 && responseCode.name === 'OK';
tests['body'] = responseBody.has('tags') && JSON.parse(responseBody).id === 7;
tests['time'] = responseTime >= 0;
tests['header'] = postman.getResponseHeader('CONTENT-TYPE') === 'application/json';
tests['request'] = request.method === 'POST' && request.data === '{"a":1}' && request.name === 'older';
tests['data'] = iteration === 0 && Object.keys(data).length === 0;
tests['replaced'] = true;
tests['replaced'] = 0;
postman.clearGlobalVariable('list');
tests['cleared'] = postman.getGlobalVariable('list') === undefined;
