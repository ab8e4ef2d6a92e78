# An action starts at the caller's navigator and bubbles up until one of them takes it.
name: A modal in the root stack opens from inside a tab
app:
  type: stack
  screens:
    Main:
      type: tabs
      screens:
        FeedTab: { type: stack, screens: [Feed, Post] }
        Account:
    Promo: { options: { presentation: modal } }
steps:
  - navigate: Post
  - navigate: Promo
    expect:
      shape: Main(FeedTab*(Feed > Post) | Account) > Promo
      options: { presentation: modal }
  # The tabs kept their state underneath.
  - goBack:
    expect: { focused: Post }
---
# Up to 6, an action that nobody above takes is also offered to mounted navigators below.
name: From 7 on, actions no longer travel down into another navigator
engines: [6, 7]
app:
  type: stack
  screens:
    Main: { type: stack, screens: [Feed, Post] }
    Promo: { options: { presentation: modal } }
steps:
  - navigate: Promo
  - navigate: Post
    expect:
      - { engines: [1, 2, 3, 4, 5, 6], shape: Main(Feed > Post) }
      - { engines: [7, 8], outcome: unhandled, shape: Main(Feed) > Promo }
