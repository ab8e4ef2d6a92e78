name: From 6 on, navigate replaces params unless it is told to merge
engines: [5, 6, 7, 8]
app:
  type: stack
  screens:
    Home:
    Results: { initialParams: { sort: newest } }
steps:
  # Initial params fill in whatever the call leaves out.
  - navigate: { name: Results, params: { query: lamp } }
    expect: { params: { sort: newest, query: lamp } }
  - navigate: { name: Results, params: { page: 2 } }
    expect:
      - { engines: [5], params: { sort: newest, query: lamp, page: 2 } }
      - { engines: [6, 7, 8], params: { sort: newest, page: 2 } }
  - navigate: { name: Results, params: { query: desk }, merge: true }
    expect: { params: { sort: newest, query: desk, page: 2 } }
  # setParams always merges.
  - setParams: { sort: price }
    expect: { params: { sort: price, query: desk, page: 2 } }
---
# In 7, navigate stopped going back to an earlier screen. popTo does that now.
name: popTo hands a result back to an earlier screen
app:
  type: stack
  screens: [Profile, PickCountry]
steps:
  - navigate: PickCountry
  - popTo: { name: Profile, params: { country: NZ } }
    expect: { shape: Profile, params: { country: NZ } }
---
name: Nested params choose the screen inside a navigator
app:
  type: stack
  screens:
    Home:
    More: { type: stack, screens: [Menu, Settings, About] }
steps:
  # Settings takes the place of Menu as the first screen.
  - navigate: { name: More, params: { screen: Settings, params: { section: privacy } } }
    expect: { shape: Home > More(Settings), params: { section: privacy } }
  - goBack
  # `initial: false` keeps Menu underneath.
  - navigate: { name: More, params: { screen: Settings, initial: false } }
    expect: { shape: Home > More(Menu > Settings) }
