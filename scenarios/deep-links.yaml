name: A link opens a nested screen, with a way back
app:
  linking:
    prefixes: [shop://]
    config:
      screens:
        Store:
          # Without this, a cold start would show Item with nothing beneath it.
          initialRouteName: Catalogue
          screens:
            Catalogue: catalogue
            Item: { path: item/:id, parse: { id: number } }
        NotFound: '*'
  type: stack
  screens:
    Store: { type: stack, screens: [Catalogue, Item] }
    NotFound:
start: { url: shop://item/42?ref=mail }
steps:
  - expect: { shape: Store(Catalogue > Item), params: { id: 42, ref: mail } }
  - hardwareBack:
    expect: { focused: Catalogue, path: /catalogue }
  # A link that arrives while the app runs becomes a navigate action.
  - openUrl: shop://item/7
    expect: { shape: Store(Catalogue > Item), params: { id: 7 } }
  - openUrl: shop://no/such/page
    expect: { focused: NotFound }
