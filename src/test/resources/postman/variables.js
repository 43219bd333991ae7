//// first GET /{{who}}/{{number}}/{{flag}}
pm.globals.set('who', 'global');
pm.collectionVariables.set('who', 'collection');
pm.environment.set('who', 'environment');
pm.environment.set('number', 7);
pm.globals.set('flag', false);
pm.environment.set('object', { list: [1, null] });
pm.variables.set('nested', '<{{who}}>');
//// after
const is = (name, read, expected) => pm.test(name, () => pm.expect(read()).to.eql(expected));
is('each scope has its own', () => [pm.globals, pm.collectionVariables, pm.variables].map((s) => s.get('who')), ['global', 'collection', 'environment']);
is('types stay', () => ['number', 'flag', 'object'].map((name) => pm.variables.get(name)), [7, false, { list: [1, null] }]);
is('has', () => [pm.environment.has('number'), pm.globals.has('number'), pm.variables.has('none')], [true, false, false]);
is('replaceIn', () => pm.variables.replaceIn('{{nested}} {{number}} {{none}}'), '<environment> 7 {{none}}');
is('replaceIn of a scope', () => pm.globals.replaceIn('{{who}} {{number}}'), 'global {{number}}');
is('replaceIn of an object', () => pm.variables.replaceIn({ a: ['{{who}}', 1] }), { a: ['environment', 1] });
is('made-up values', () => pm.variables.replaceIn('{{$guid}}').length, 36);
is('toObject', () => pm.globals.toObject(), { who: 'global', flag: false });
is('values', () => pm.globals.values.map((item) => item.key).sort(), ['flag', 'who']);
is('no row', () => [pm.iterationData.get('who'), pm.iterationData.toObject()], [undefined, {}]);
is('info', () => [pm.info.eventName, pm.info.iteration, pm.info.iterationCount, pm.info.requestName], ['test', 0, 1, 'first']);
pm.environment.unset('who');
pm.globals.clear();
is('clear', () => pm.globals.has('flag'), false);
//// second GET /{{who}}
//// after
pm.variables.set('who', 'local');
//// third GET /{{who}}
