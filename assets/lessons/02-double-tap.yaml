title: The double tap
idea: >
  A screen takes a moment to slide away, and its buttons still work meanwhile. An impatient second
  tap runs the same handler again, with the same navigation object.

  Whether that does harm depends on the call in the handler.
app:
  type: stack
  screens:
    Shop: { buttons: { Push: { push: Item }, Navigate: { navigate: Item } } }
    Item:
    Photo: { buttons: { Close: goBack } }
exercises:
  - ask: The button Push calls `push('Item')`, and it is tapped twice. What is the stack afterwards?
    predict: [{ tap: Push, times: 2 }]
    choices:
      Shop > Item: { shape: Shop > Item }
      Shop > Item > Item: { shape: Shop > Item > Item }
      Shop: { shape: Shop }
    why: >
      Two taps are two pushes. The user sees one Item, presses back, and is surprised to see it
      again.
  - ask: The button Navigate calls `navigate('Item')`, and it is tapped twice. And now?
    predict: [{ tap: Navigate, times: 2 }]
    choices:
      Shop > Item: { shape: Shop > Item }
      Shop > Item > Item: { shape: Shop > Item > Item }
      Shop: { shape: Shop }
    why: >
      The second call finds Item on top and adds nothing. That makes `navigate` the safer call for
      an ordinary button.
  - app:
      type: stack
      screens:
        Shop: { buttons: { Open: { push: { name: Item, params: { id: 7 } } } } }
        Item: { getId: id }
    ask: >
      Item now has a `getId` that returns its `id` param. The button calls
      `push('Item', { id: 7 })`, and is tapped twice. How many Items are there?
    predict: [{ tap: Open, times: 2 }]
    choices:
      Two, since push always adds one: { shape: Shop > Item > Item }
      One: { shape: Shop > Item }
    why: >
      With `getId`, a stack holds one route for each id, and even `push` reuses it. Item 8 could
      still go on top of item 7.
