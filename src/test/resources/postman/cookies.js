//// read GET /
//// after
const is = (name, actual, expected) => pm.test(name, () => pm.expect(actual).to.eql(expected));
is('get', [pm.cookies.get('album'), pm.cookies.has('album'), pm.cookies.has('none')], ['blue', true, false]);
is('toObject', pm.cookies.toObject(), { album: 'blue' });
is('older', postman.getResponseCookie('album').value, 'blue');
const jar = pm.cookies.jar();
const url = pm.request.url.toString();
jar.set(url, 'mine', 'red', () =>
  jar.get(url, 'mine', (error, value) => {
    is('jar', value, 'red');
    jar.unset(url, 'album', () => {});
  }),
);
//// changed GET /changed
//// after
pm.cookies.jar().clear(pm.request.url.toString(), () => {});
//// cleared GET /cleared
