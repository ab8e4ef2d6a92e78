name: The app closes only on a second back press within two seconds
engines: [1, 2, 3, 4]
app:
  type: stack
  router: ../../fixtures/routers/back-twice-to-exit.js
  screens: [Home, Details]
steps:
  - navigate: Details
  - hardwareBack:
    expect: { outcome: handled, shape: Home }
  # The first press on Home only warns.
  - hardwareBack:
    expect: { outcome: handled, shape: Home }
  # After two seconds the warning has lapsed, so this press warns again.
  - wait: 2500
  - hardwareBack:
    expect: { outcome: handled }
  - wait: 500
  - hardwareBack:
    expect: { outcome: exited }
