/** Markup, quotes, line breaks, a workflow command, terminal escapes and what XML forbids. */
export const HOSTILE =
  '</script><img src=x onerror=alert(1)>]]>&"\'`a`%0A\n::error::forged\r##[error]\u001b[31m\u009b\u0000\uffff\u202eend';

/** A scenario, as JSON, with that text in every name. It fails on 7, where navigate adds a copy. */
export const HOSTILE_SCENARIO = JSON.stringify({
  name: HOSTILE,
  app: {
    type: 'stack',
    screens: {
      [HOSTILE]: { buttons: { [HOSTILE]: { navigate: '::error::forged' } } },
      '::error::forged': {
        buttons: { [HOSTILE]: { navigate: { name: HOSTILE, params: { [HOSTILE]: HOSTILE } } } },
      },
    },
    rules: [{ name: HOSTILE, expect: { atMost: { [HOSTILE]: 1 } } }],
  },
  steps: [{ tap: HOSTILE }, { tap: HOSTILE }],
});
