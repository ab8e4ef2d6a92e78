name: The default back behaviour of tabs changed in 5, and again in 6
engines: [4, 5, 6, 7, 8]
app:
  type: tabs
  initialRouteName: Search
  screens: [Feed, Search, Inbox, Profile]
steps:
  - tabPress: Inbox
  - tabPress: Profile
  - hardwareBack:
    expect:
      - { engines: [1, 2, 3, 4], focused: Search } # initialRoute
      - { engines: [5], focused: Inbox } # history
      - { engines: [6, 7, 8], focused: Feed } # firstRoute
---
name: With history, back visits each tab once, latest first
app:
  type: tabs
  backBehavior: history
  screens: [Feed, Search, Inbox]
steps:
  - tabPress: Search
  - tabPress: Inbox
  - tabPress: Search
  - hardwareBack:
    expect: { focused: Inbox }
  # The first visit to Search was dropped when it was visited again.
  - hardwareBack:
    expect: { focused: Feed, canGoBack: false }
---
name: Each tab keeps its stack, until its own tab is pressed again
app:
  type: tabs
  screens:
    FeedTab: { type: stack, screens: [Feed, Post] }
    SearchTab: { type: stack, screens: [Search, Results] }
steps:
  # Tabs are lazy, so SearchTab has no state before its first visit.
  - navigate: Post
    expect: { shape: FeedTab*(Feed > Post) | SearchTab }
  - tabPress: SearchTab
  - tabPress: FeedTab
    expect: { shape: FeedTab*(Feed > Post) | SearchTab(Search) }
  - tabPress: FeedTab
    expect: { shape: FeedTab*(Feed) | SearchTab(Search) }
