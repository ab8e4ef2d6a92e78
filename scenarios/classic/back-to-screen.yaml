name: goBack takes the key of the route to leave, so a screen's name does nothing
engines: [1, 2, 3, 4]
app:
  type: stack
  screens: [Home, Cart, Address, Payment]
steps:
  - navigate: Cart
  - navigate: { name: Address, key: address }
  - navigate: Payment
  - goBack: { key: Cart }
    expect: { outcome: unhandled, shape: Home > Cart > Address > Payment }
  - goBack: { key: address }
    expect: { shape: Home > Cart }
---
name: From version 2 on, navigate goes back to a screen by name
engines: [1, 2, 3, 4]
app:
  type: stack
  screens: [Home, Cart, Payment]
steps:
  - navigate: Cart
  - navigate: Payment
  - navigate: Cart
    expect:
      - { engines: [1], shape: Home > Cart > Payment > Cart }
      - { engines: [2, 3, 4], shape: Home > Cart }
---
name: A custom action goes back to a screen by name
engines: [1, 2, 3, 4]
app:
  type: stack
  router: ../../fixtures/routers/back-to-screen.js
  screens: [Home, Cart, Address, Payment]
steps:
  - navigate: Cart
  - navigate: Address
  - navigate: Payment
  - dispatch: { type: BACK_TO, routeName: Cart }
    expect: { shape: Home > Cart }
  - dispatch: { type: BACK_TO, routeName: Payment }
    expect: { outcome: unhandled, shape: Home > Cart }
