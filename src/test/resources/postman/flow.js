//// loop GET /loop/{{count}}
pm.variables.set('count', (pm.variables.get('count') ?? 0) + 1);
//// after
postman.setNextRequest(pm.variables.get('count') < 3 ? pm.info.requestName : 'skipped');
//// jumped GET /jumped
//// skipped GET /skipped
pm.execution.skipRequest();
pm.variables.set('count', 'late');
//// last GET /last/{{count}}
//// after
pm.execution.setNextRequest('loop');
pm.execution.setNextRequest(null);
//// never GET /never
