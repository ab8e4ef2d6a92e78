import { runInNewContext } from 'node:vm';
import { parseHTML } from 'linkedom';
import { renderHtml } from '../../src/report/html/page.js';

/** Runs the built page's script on a DOM with no layout. The browser suite covers the rest. */
export function openPage(report, map) {
  const { document, HTMLInputElement } = parseHTML([...renderHtml(report, map)].join(''));
  const listeners = new Set();
  runInNewContext(document.querySelector('script:not([type])').textContent, {
    ...{ document, HTMLInputElement, setTimeout, clearTimeout, queueMicrotask, structuredClone },
    location: { hash: '' },
    addEventListener: (type, listener) => void (type === 'keydown' && listeners.add(listener)),
    removeEventListener: (_, listener) => listeners.delete(listener),
  });
  const all = (selector) => [...document.querySelectorAll(`#app ${selector}`)];
  const rendered = () => new Promise((done) => setTimeout(done));
  return {
    texts: (selector) => all(selector).map(({ textContent }) => textContent),
    async press(...keys) {
      await rendered();
      for (const key of keys) {
        for (const listener of [...listeners]) listener({ key, preventDefault() {} });
        await rendered();
      }
    },
    async click(selector, text) {
      all(selector)
        .find(({ textContent }) => textContent.includes(text))
        .click();
      await rendered();
    },
  };
}
