import { SaxesParser } from 'saxes';

/** Every element in document order. Throws unless the text is well-formed XML 1.0. */
export function xmlElements(xml) {
  const parser = new SaxesParser();
  const elements = [];
  const open = [];
  parser.on('opentag', ({ name, attributes }) => {
    open.push({ tag: name, ...attributes, text: '' });
    elements.push(open.at(-1));
  });
  parser.on('text', (text) => open.length > 0 && (open.at(-1).text += text));
  parser.on('closetag', () => open.pop());
  parser.write(xml).close();
  return elements;
}
