title: Deep links
idea: >
  The linking config maps a URL to a state. Here `shop://item/42` stands for the screen Item, with
  an `id` param.

  A link that starts the app becomes its whole state. A link that arrives while it runs becomes an
  action.
app:
  linking:
    prefixes: ['shop://']
    config: { screens: { Home: home, Cart: cart, Item: 'item/:id' } }
  type: stack
  screens: [Home, Cart, Item]
exercises:
  - given: [push: Cart]
    ask: The app is running, and `shop://item/42` arrives. What are the params of Item?
    predict: [openUrl: 'shop://item/42']
    choices:
      '{ id: 42 }': { params: { id: 42 } }
      '{ id: "42" }': { params: { id: '42' } }
    why: >
      Item is pushed, and all that comes from a URL is text. Add `parse: { id: Number }` to the
      config if the screen expects a number.
  - start: { url: 'shop://item/42' }
    ask: This time the link started the app. Where does the back button lead?
    predict: [hardwareBack]
    choices:
      To Home: { focused: Home }
      Out of the app: { outcome: exited }
    why: The state holds just what the URL says. Home was never there, so there is no way back to it.
  - app:
      linking:
        prefixes: ['shop://']
        config: { initialRouteName: Home, screens: { Home: home, Cart: cart, Item: 'item/:id' } }
      type: stack
      screens: [Home, Cart, Item]
    start: { url: 'shop://item/42' }
    ask: "The same start, with `initialRouteName: 'Home'` in the linking config. And now?"
    predict: [hardwareBack]
    choices:
      To Home: { focused: Home }
      Out of the app: { outcome: exited }
    why: >
      `initialRouteName` in the linking config puts that screen beneath the linked one. The
      navigator's own prop of that name does not.
