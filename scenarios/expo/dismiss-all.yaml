name: dismissAll clears only the nearest stack
app:
  routes:
    _layout: { type: stack }
    index:
    checkout/_layout: { type: stack }
    checkout/address:
    checkout/payment:
steps:
  - push: /checkout/address
  - push: /checkout/payment
  - dismissAll:
    expect: { shape: index > checkout(address) }
  - dismissTo: / # this leaves every stack on the way
    expect: { shape: index }
