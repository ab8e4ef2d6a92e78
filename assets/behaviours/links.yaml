name: "link-opens: A link opens the screen whose path it matches."
app:
  linking: { prefixes: [demo://] }
  type: stack
  screens:
    Home: { path: home }
    Article: { path: article/:id }
steps:
  - openUrl: demo://article/4
    expect: { shape: Home > Article }
---
name: "link-path-params: A part of the path becomes a param, as a string."
app:
  linking: { prefixes: [demo://] }
  type: stack
  screens:
    Home: { path: home }
    Article: { path: article/:id }
steps:
  - openUrl: demo://article/4
    expect: { params: { id: "4" } }
---
name: "link-query-params: The query string becomes params."
app:
  linking: { prefixes: [demo://] }
  type: stack
  screens:
    Home: { path: home }
    Article: { path: article/:id }
steps:
  - openUrl: demo://article/4?ref=mail
    expect: { params: { id: "4", ref: mail } }
---
name: "link-decodes-path: A path param is percent-decoded."
app:
  linking: { prefixes: [demo://] }
  type: stack
  screens:
    Home: { path: home }
    Article: { path: article/:id }
steps:
  - openUrl: demo://article/a%20b
    expect: { params: { id: a b } }
---
name: "link-unknown: A link that matches no path changes nothing."
app:
  linking: { prefixes: [demo://] }
  type: stack
  screens:
    Home: { path: home }
    Article: { path: article/:id }
steps:
  - openUrl: demo://nothing/here
    expect: { shape: Home }
---
name: "link-other-prefix: A link with another prefix changes nothing."
app:
  linking: { prefixes: [demo://] }
  type: stack
  screens:
    Home: { path: home }
    Article: { path: article/:id }
steps:
  - openUrl: other://article/4
    expect: { shape: Home }
---
name: "link-to-focused: A second link to the focused screen adds no copy."
app:
  linking: { prefixes: [demo://] }
  type: stack
  screens:
    Home: { path: home }
    Article: { path: article/:id }
steps:
  - openUrl: demo://article/4
  - openUrl: demo://article/5
    expect: { shape: Home > Article }
---
name: "link-does-not-go-back: A link to a screen lower in the stack adds a copy instead of going back."
app:
  linking: { prefixes: [demo://] }
  type: stack
  screens:
    Home: { path: home }
    Article: { path: article/:id }
steps:
  - navigate: Article
  - openUrl: demo://home
    expect: { shape: Home > Article > Home }
---
name: "link-cold-start: A cold start from a link puts nothing beneath the linked screen."
app:
  linking: { prefixes: [demo://] }
  type: stack
  screens:
    Home: { path: home }
    Article: { path: article/:id }
start: { url: demo://article/4 }
steps:
  - expect: { shape: Article }
---
name: "link-into-tab: A link switches tab and opens a screen in that tab's stack."
app:
  linking: { prefixes: [demo://] }
  type: tabs
  screens:
    Feed: { path: feed }
    Shop: { path: shop, type: stack, screens: { Items: { path: items }, Item: { path: item/:id } } }
steps:
  - openUrl: demo://shop/item/4
    expect: { focused: Item }
---
name: "link-initial-route: `initialRouteName` in the link config keeps that screen beneath a cold start."
app:
  linking:
    prefixes: [demo://]
    config: { initialRouteName: Home, screens: { Article: article/:id } }
  type: stack
  screens: [Home, Article]
start: { url: demo://article/4 }
steps:
  - expect: { shape: Home > Article }
---
name: "link-parse: `parse` in the link config converts a param."
app:
  linking:
    prefixes: [demo://]
    config: { screens: { Article: { path: article/:id, parse: { id: number } } } }
  type: stack
  screens: [Home, Article]
steps:
  - openUrl: demo://article/4
    expect: { params: { id: 4 } }
---
name: "link-wildcard: The path `*` takes a link that nothing else matches."
app:
  linking:
    prefixes: [demo://]
    config: { screens: { Home: home, Article: "*" } }
  type: stack
  screens: [Home, Article]
steps:
  - openUrl: demo://nothing/here
    expect: { focused: Article }
