title: Params
idea: >
  Params belong to one route, not to a screen's name. They are part of the state, so keep them small
  and plain: an id, not the whole object.

  Some calls merge new params into the old ones, and some replace them.
app: { type: stack, screens: [Home, Search, Filters] }
exercises:
  - given: &searched [navigate: { name: Search, params: { text: lamp, page: 1 } }]
    ask: 'Search calls `setParams({ page: 2 })`. What are its params afterwards?'
    predict: [setParams: { page: 2 }]
    choices: &paged
      '{ page: 2 }': { params: { page: 2 } }
      '{ text: "lamp", page: 2 }': { params: { text: lamp, page: 2 } }
      '{ text: "lamp", page: 1 }': { params: { text: lamp, page: 1 } }
    why: '`setParams` merges, one level deep. What you do not mention stays as it was.'
  - given: *searched
    ask: "This time Search calls `navigate('Search', { page: 2 })`. What are its params?"
    predict: [navigate: { name: Search, params: { page: 2 } }]
    choices: *paged
    why: >
      `navigate` stays on the same route but replaces its params, so the text is lost. Pass
      `{ merge: true }` as a third argument to keep the rest.
  - given: [navigate: { name: Search, params: { text: lamp } }, push: Filters]
    ask: 'Go back to Search, and give it `max: 50` without losing its text. One move.'
    goal: { shape: Home > Search, params: { text: lamp, max: 50 } }
    moves:
      - setParams: { max: 50 }
      - popTo: { name: Search, params: { max: 50 } }
      - popTo: { name: Search, params: { max: 50 }, merge: true }
    solution: [popTo: { name: Search, params: { max: 50 }, merge: true }]
    why: >
      This is how a screen hands a result to an earlier one. `setParams` would have changed the
      params of Filters, and `popTo` alone replaces those of Search.
