name: "tabs-hold-every-route: Tabs hold a route for each screen, and start on the first."
app: { type: tabs, screens: [Feed, Search, Inbox] }
steps:
  - expect: { shape: Feed* | Search | Inbox }
---
name: "tabs-initial-route: `initialRouteName` picks the first tab shown, and keeps the order."
app: { type: tabs, initialRouteName: Search, screens: [Feed, Search, Inbox] }
steps:
  - expect: { shape: Feed | Search* | Inbox }
---
name: "tabs-navigate: `navigate` switches tab."
app: { type: tabs, screens: [Feed, Search, Inbox] }
steps:
  - navigate: Inbox
    expect: { shape: Feed | Search | Inbox* }
---
name: "tabs-jump-to: `jumpTo` switches tab."
app: { type: tabs, screens: [Feed, Search, Inbox] }
steps:
  - jumpTo: Inbox
    expect: { shape: Feed | Search | Inbox* }
---
name: "tabs-press: Pressing a tab switches to it."
app: { type: tabs, screens: [Feed, Search, Inbox] }
steps:
  - tabPress: Search
    expect: { shape: Feed | Search* | Inbox }
---
name: "tabs-lazy: A tab mounts when it is first shown."
app: { type: tabs, screens: [Feed, Search, Inbox] }
steps:
  - navigate: Search
    expect: { events: [mount Search] }
---
name: "tabs-stay-mounted: A tab stays mounted after it is left."
app: { type: tabs, screens: [Feed, Search, Inbox] }
steps:
  - navigate: Search
    expect: { mounted: [Feed, Search] }
---
name: "tabs-preload: `preload` mounts a tab without showing it."
app: { type: tabs, screens: [Feed, Search, Inbox] }
steps:
  - preload: Inbox
    expect: { focused: Feed, mounted: [Inbox] }
---
name: "tabs-back-default: By default, back goes to the first tab, whatever the initial one or the last visited."
app: { type: tabs, initialRouteName: Search, screens: [Feed, Search, Inbox, Profile] }
steps:
  - navigate: Inbox
  - navigate: Profile
  - hardwareBack:
    expect: { focused: Feed }
---
name: "tabs-back-initial-route: With `backBehavior: initialRoute`, back goes to the initial tab."
app: { type: tabs, backBehavior: initialRoute, initialRouteName: Search, screens: [Feed, Search, Inbox] }
steps:
  - navigate: Feed
  - navigate: Inbox
  - hardwareBack:
    expect: { focused: Search }
---
name: "tabs-back-order: With `backBehavior: order`, back goes to the tab before."
engines: [3, 4, 5, 6, 7, 8]
app: { type: tabs, backBehavior: order, screens: [Feed, Search, Inbox] }
steps:
  - navigate: Inbox
  - hardwareBack:
    expect: { focused: Search }
---
name: "tabs-back-history: With `backBehavior: history`, back goes to the last tab visited."
engines: [3, 4, 5, 6, 7, 8]
app: { type: tabs, backBehavior: history, screens: [Feed, Search, Inbox] }
steps:
  - navigate: Inbox
  - navigate: Search
  - hardwareBack:
    expect: { focused: Inbox }
---
name: "tabs-history-once: With `backBehavior: history`, back visits each tab once."
engines: [3, 4, 5, 6, 7, 8]
app: { type: tabs, backBehavior: history, screens: [Feed, Search, Inbox] }
steps:
  - navigate: Search
  - navigate: Inbox
  - navigate: Search
  - hardwareBack:
    times: 2
    expect: { focused: Feed }
---
name: "tabs-back-full-history: With `backBehavior: fullHistory`, back retraces every visit."
engines: [7, 8]
app: { type: tabs, backBehavior: fullHistory, screens: [Feed, Search, Inbox] }
steps:
  - navigate: Search
  - navigate: Inbox
  - navigate: Search
  - hardwareBack:
    times: 2
    expect: { focused: Search }
---
name: "tabs-back-none: With `backBehavior: none`, back leaves the app."
app: { type: tabs, backBehavior: none, screens: [Feed, Search, Inbox] }
steps:
  - navigate: Search
  - hardwareBack:
    expect: { outcome: exited, focused: Search }
---
name: "tabs-keep-stacks: A tab keeps its stack while another tab is shown."
app:
  type: tabs
  screens:
    FeedTab: { type: stack, screens: [Feed, Post] }
    Inbox:
steps:
  - navigate: Post
  - tabPress: Inbox
  - tabPress: FeedTab
    expect: { focused: Post }
---
name: "tabs-press-again: Pressing the focused tab pops its stack to the top."
app:
  type: tabs
  screens:
    FeedTab: { type: stack, screens: [Feed, Post] }
    Inbox:
steps:
  - navigate: Post
  - tabPress: FeedTab
    expect: { focused: Feed, absent: [Post] }
---
name: "tabs-pop-to-top-on-blur: `popToTopOnBlur` pops a tab's stack when the tab is left."
engines: [7, 8]
app:
  type: tabs
  screens:
    FeedTab: { type: stack, screens: [Feed, Post], options: { popToTopOnBlur: true } }
    Inbox:
steps:
  - navigate: Post
  - tabPress: Inbox
  - tabPress: FeedTab
    expect: { focused: Feed }
---
name: "tabs-unmount-on-blur: `unmountOnBlur` forgets a tab's stack when the tab is left."
engines: [5, 6]
app:
  type: tabs
  screens:
    FeedTab: { type: stack, screens: [Feed, Post], options: { unmountOnBlur: true } }
    Inbox:
steps:
  - navigate: Post
  - tabPress: Inbox
  - tabPress: FeedTab
    expect: { focused: Feed }
