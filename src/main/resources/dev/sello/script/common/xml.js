// XML as plain objects, in xml2js's shape: attributes under `$`, and text under `_` when there is more than text.
const TOKEN =
  /<!--.*?-->|<\?.*?\?>|<!DOCTYPE(?:[^[>]|\[.*?\])*>|<!\[CDATA\[(?<data>.*?)\]\]>|<\/(?<close>[^\s>]+)\s*>|<(?<open>[^\s/>!?]+)(?<attributes>(?:\s+[^\s=/>]+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*(?<empty>\/?)>|(?<text>[^<]+)|(?<stray><)/gs;
const ATTRIBUTE = /([^\s=]+)\s*=\s*(["'])(.*?)\2/gs;
const ENTITIES = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

const decode = (text) =>
  text.replace(
    /&(lt|gt|amp|quot|apos|#\d+|#x[\da-fA-F]+);/g,
    (_, name) => ENTITIES[name] ?? String.fromCodePoint(Number(`0${name.slice(1)}`)),
  );

function element(name, attributes = '') {
  const pairs = [...attributes.matchAll(ATTRIBUTE)].map(([, key, , value]) => [key, decode(value)]);
  return { name, text: '', members: new Map(pairs.length ? [['$', Object.fromEntries(pairs)]] : []) };
}

/** The defaults are those of Postman's `xml2Json`. */
function parse(xml, { explicitArray = false, trim = true, tagNameProcessors = [] } = {}) {
  const open = [element('')];

  function close() {
    const { name: tag, text, members } = open.pop();
    const name = tagNameProcessors.reduce((renamed, process) => process(renamed), tag);
    const kept = trim ? text.trim() : text;
    const value = members.size ? { ...(text.trim() && { _: kept }), ...Object.fromEntries(members) } : kept;
    const siblings = open.at(-1).members;
    const earlier = siblings.get(name);
    if (Array.isArray(earlier)) earlier.push(value);
    else if (earlier !== undefined) siblings.set(name, [earlier, value]);
    else siblings.set(name, explicitArray && open.length > 1 ? [value] : value);
  }

  for (const { groups: token, index } of String(xml).matchAll(TOKEN)) {
    if (token.stray || (token.close && token.close !== open.at(-1).name)) {
      throw new SyntaxError(`The XML is not well formed at character ${index + 1}.`);
    }
    if (token.open) open.push(element(token.open, token.attributes));
    if (token.close || token.empty) close();
    open.at(-1).text += token.data ?? decode(token.text ?? '');
  }
  if (open.length > 1 || !open[0].members.size) throw new SyntaxError('The XML has no complete root element.');
  return Object.fromEntries(open[0].members);
}

module.exports = { parse, xml2Json: (xml) => parse(xml) };
