# `times: 2` calls the same navigation object twice, with a render between, as a quick thumb does.
name: A double tap on navigate opens the screen twice only in version 1
engines: [1, 4, 6, 7, 8]
app:
  type: stack
  screens: [Home, Details]
steps:
  - navigate: Details
    times: 2
    expect:
      - { engines: [1], shape: Home > Details > Details }
      - { engines: [2, 3, 4, 5, 6, 7, 8], shape: Home > Details }
---
name: A double tap on push always opens it twice
app:
  type: stack
  screens: [Home, Details]
steps:
  - push: Details
    times: 2
    expect: { shape: Home > Details > Details }
---
# Up to 4, goBack names the caller's key, which has gone by the second tap. From 5 on it does not.
name: A double tap on a back button can close two screens
engines: [4, 7]
app:
  type: stack
  screens: [Home, List, Details]
steps:
  - navigate: List
  - navigate: Details
  - goBack:
    times: 2
    expect:
      - { engines: [1, 2, 3, 4], outcome: unhandled, shape: Home > List }
      - { engines: [5, 6, 7, 8], shape: Home }
---
name: A debounce drops the second tap, and lets a later one through
app:
  debounce: 500
  type: stack
  screens: [Home, Details]
steps:
  - push: Details
    times: 2
    expect: { outcome: debounced, shape: Home > Details }
  - wait: 500
  - push: Details
    expect: { shape: Home > Details > Details }
