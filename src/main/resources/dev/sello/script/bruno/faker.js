// The common part of @faker-js/faker, drawn from Sello's made-up values.
const strict = load('common/strict');

const DAY = 86_400_000;
const DIGITS = '0123456789';
const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

// Each function that takes no argument, with the end of its name in {{$random...}}.
const PLAIN = {
  color: { human: 'Color', rgb: 'HexColor' },
  commerce: { department: 'Department', product: 'Product', productName: 'ProductName' },
  company: { name: 'CompanyName', catchPhrase: 'CatchPhrase', buzzPhrase: 'Bs' },
  finance: { iban: 'BankAccountIban', bic: 'BankAccountBic', currencyCode: 'CurrencyCode' },
  image: { url: 'ImageUrl', avatar: 'AvatarImage' },
  internet: {
    email: 'Email', exampleEmail: 'ExampleEmail', username: 'UserName', userName: 'UserName', url: 'Url',
    domainName: 'DomainName', ip: 'IP', ipv4: 'IP', ipv6: 'IPV6', mac: 'MACAddress', userAgent: 'UserAgent',
  },
  location: {
    city: 'City', country: 'Country', countryCode: 'CountryCode', street: 'StreetName', streetAddress: 'StreetAddress',
  },
  lorem: { word: 'LoremWord', slug: 'LoremSlug', paragraph: 'LoremParagraph', text: 'LoremText' },
  person: { firstName: 'FirstName', lastName: 'LastName', fullName: 'FullName', jobTitle: 'JobTitle' },
  phone: { number: 'PhoneNumber' },
  string: { uuid: 'UUID', nanoid: 'NanoId' },
  word: { noun: 'Noun', verb: 'Verb', adjective: 'Adjective', sample: 'Word' },
};

const madeUp = (name) => sello.ask('expand', { text: `{{$random${name}}}` });
const integer = (min, max) => Math.min(max, min + Math.floor(Math.random() * (max - min + 1)));
const pick = (list) => list[integer(0, list.length - 1)];
const repeated = (count, make) =>
  Array.from({ length: typeof count === 'number' ? count : integer(count.min, count.max) }, make);
const drawn = (alphabet) => ({ length }) => repeated(length, () => pick(alphabet)).join('');
const words = ({ count }) => repeated(count, () => madeUp('LoremWord')).join(' ');
const fromNow = (millis) => new Date(Date.now() + Math.sign(millis) * integer(1000, Math.abs(millis)));

// Each other function, with its options and their defaults. A bare number stands for the first option.
const WITH_OPTIONS = {
  commerce: {
    price: [{ min: 1, max: 1000, dec: 2 }, ({ min, max, dec }) => (min + Math.random() * (max - min)).toFixed(dec)],
  },
  datatype: { boolean: [{ probability: 0.5 }, ({ probability }) => Math.random() < probability] },
  date: {
    past: [{ years: 1 }, ({ years }) => fromNow(-years * 365 * DAY)],
    future: [{ years: 1 }, ({ years }) => fromNow(years * 365 * DAY)],
    recent: [{ days: 1 }, ({ days }) => fromNow(-days * DAY)],
    soon: [{ days: 1 }, ({ days }) => fromNow(days * DAY)],
    between: [{ from: 0, to: 0 }, ({ from, to }) => new Date(integer(+new Date(from), +new Date(to)))],
  },
  internet: { password: [{ length: 15 }, drawn(LETTERS + DIGITS)] },
  lorem: {
    words: [{ count: 3 }, words],
    sentence: [{ count: 6 }, (options) => `${words(options).replace(/^./, (first) => first.toUpperCase())}.`],
  },
  number: {
    int: [{ max: Number.MAX_SAFE_INTEGER, min: 0 }, ({ min, max }) => integer(min, max)],
    float: [
      { max: 1, min: 0, fractionDigits: 16 },
      ({ min, max, fractionDigits }) => Number((min + Math.random() * (max - min)).toFixed(fractionDigits)),
    ],
  },
  string: {
    alpha: [{ length: 1 }, drawn(LETTERS)],
    alphanumeric: [{ length: 1 }, drawn(LETTERS + DIGITS)],
    numeric: [{ length: 1 }, drawn(DIGITS)],
  },
};

/** An option that would be ignored fails instead. */
const checked = (path, defaults, make) => (given = {}) => {
  const options = typeof given === 'object' ? given : { [Object.keys(defaults)[0] ?? given]: given };
  const unknown = Object.keys(options).find((key) => !Object.hasOwn(defaults, key));
  if (unknown !== undefined) {
    throw sello.fail(new Error(`Sello does not offer ${path} with the option ${unknown}`));
  }
  return make({ ...defaults, ...options });
};

const groups = { helpers: { arrayElement: pick } };
function offer(table, define) {
  for (const [group, members] of Object.entries(table)) {
    for (const [name, member] of Object.entries(members)) {
      (groups[group] ??= {})[name] = checked(`faker.${group}.${name}`, ...define(member));
    }
  }
}
offer(PLAIN, (name) => [{}, () => madeUp(name)]);
offer(WITH_OPTIONS, (member) => member);

const faker = Object.fromEntries(Object.entries(groups).map(([name, group]) => [name, strict(`faker.${name}`, group)]));
module.exports = strict('@faker-js/faker', { faker: strict('faker', faker) });
