name: A customer signs in, buys a lamp and signs out
app: apps/shop.yaml
steps:
  - tap: Sign in
    expect: { focused: Home }
  - tap: Lamp
    expect: { focused: Product, params: { id: lamp } }
  - tap: Add to cart
    expect: { focused: Cart, present: [Product] }

  # Checkout is a modal stack above the drawer and the tabs.
  - tap: Check out
  - tap: Continue
  - tap: Pay
    expect: { focused: Receipt, absent: [Address, Payment] }
  - hardwareBack:
    expect: { focused: Cart, absent: [Checkout] }

  # An unsaved form holds on to its screen.
  - tabPress: AccountTab
  - tap: Edit profile
  - tap: Type
  - hardwareBack:
    expect: { outcome: prevented }
  - tap: Save
  - hardwareBack:
    expect: { focused: Account }

  - tap: Menu
  - tap: Settings
    expect: { focused: Settings }
  # The app's rules are checked after every step, so this one needs to say little.
  - tap: Sign out
    expect: { shape: Auth(SignIn) }
