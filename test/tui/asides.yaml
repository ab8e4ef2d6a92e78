# What the lessons' explanations claim beyond their exercises.
name: getId lets another id go on top
app: { type: stack, screens: { Shop: , Item: { getId: id } } }
steps:
  - push: { name: Item, params: { id: 7 } }
  - push: { name: Item, params: { id: 8 } }
    expect: { shape: Shop > Item > Item }
---
name: navigate merges when asked to, and setParams merges one level deep
app: { type: stack, screens: { Search: { initialParams: { sort: { by: price } } } } }
steps:
  - setParams: { text: lamp, sort: { up: true } }
  - navigate: { name: Search, params: { page: 2 }, merge: true }
    expect: { params: { text: lamp, sort: { up: true }, page: 2 } }
---
name: history remembers each tab once, and visited tabs stay mounted
app: { type: tabs, backBehavior: history, screens: [Home, Search, Me] }
steps:
  - tabPress: Search
  - tabPress: Me
  - tabPress: Search
  - hardwareBack:
    times: 2
    expect: { focused: Home, canGoBack: false, mounted: [Search, Me] }
---
name: popToTopOnBlur gives a fresh start
app:
  type: tabs
  screens:
    FeedTab: { type: stack, options: { popToTopOnBlur: true }, screens: [Feed, Post] }
    Mail:
steps:
  - push: Post
  - tabPress: Mail
  - tabPress: FeedTab
    expect: { focused: Feed }
---
name: navigate from a modal pushes a second Main
app: { type: stack, screens: { Main: , Share: { type: stack, screens: [Pick] } } }
steps:
  - navigate: Share
  - navigate: Main
    expect: { shape: Main > Share(Pick) > Main }
---
name: on 6 a nested name works only after a visit, and the screen param works on both
engines: [6, 7]
app: { type: tabs, screens: { Home: , MeTab: { type: stack, screens: [Profile, Orders] } } }
steps:
  - navigate: Orders
    expect: { outcome: unhandled }
  - navigate: { name: MeTab, params: { screen: Orders } }
    expect: { shape: Home | MeTab*(Orders) }
---
name: 6 has no popTo
engines: [6]
app: { type: stack, screens: [Home] }
steps:
  - popTo: Home
    expect: { outcome: unavailable }
---
name: the navigator's own initialRouteName puts nothing beneath a link, and parse gives a number
app:
  linking:
    prefixes: ['shop://']
    config: { screens: { Item: { path: 'item/:id', parse: { id: number } } } }
  type: stack
  initialRouteName: Home
  screens: [Home, Item]
start: { url: 'shop://item/42' }
steps:
  - expect: { shape: Item, params: { id: 42 } }
