# Back is offered to the innermost navigator first, and then to each one around it.
name: Back leaves a nested stack one screen at a time
app:
  type: stack
  screens:
    Home:
    Checkout: { type: stack, screens: [Address, Payment] }
steps:
  - navigate: Checkout
  - navigate: Payment
    expect: { shape: Home > Checkout(Address > Payment) }
  - goBack:
    expect: { shape: Home > Checkout(Address) }
  - goBack:
    expect: { shape: Home, canGoBack: false }
  - hardwareBack:
    expect: { outcome: exited }
---
# Up to 4, goBack() stays inside the caller's own stack. It takes goBack(null) to leave.
name: A back button on the first screen of a nested stack is dead before version 5
engines: [4, 7]
app:
  type: stack
  screens:
    Home:
    Checkout: { type: stack, screens: [Address, Payment] }
steps:
  - navigate: Checkout
  - goBack:
    expect:
      - { engines: [1, 2, 3, 4], outcome: unhandled, shape: Home > Checkout(Address) }
      - { engines: [5, 6, 7, 8], shape: Home }
