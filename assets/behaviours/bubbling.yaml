name: "navigate-bubbles: `navigate` to a name that a stack lacks goes to its parent."
app:
  type: stack
  screens:
    Main: { type: stack, screens: [Home, Details] }
    Login:
steps:
  - navigate: Login
    expect: { shape: Main(Home) > Login }
---
name: "push-bubbles: `push` of a name that a stack lacks goes to its parent."
app:
  type: stack
  screens:
    Main: { type: stack, screens: [Home, Details] }
    Login:
steps:
  - push: Login
    expect: { shape: Main(Home) > Login }
---
name: "replace-bubbles: `replace` with a name that a stack lacks goes to its parent."
app:
  type: stack
  screens:
    Main: { type: stack, screens: [Home, Details] }
    Login:
steps:
  - replace: Login
    expect: { shape: Login }
---
name: "reset-bubbles: `reset` to a name that a stack lacks goes to its parent."
app:
  type: stack
  screens:
    Main: { type: stack, screens: [Home, Details] }
    Login:
steps:
  - reset: { index: 0, routes: [{ name: Login }] }
    expect: { shape: Login }
---
name: "navigate-bubbles-from-tabs: `navigate` to a name that tabs lack goes to their parent."
app:
  type: stack
  screens:
    Main: { type: tabs, screens: [Feed, Inbox] }
    Share:
steps:
  - navigate: Share
    expect: { shape: Main(Feed* | Inbox) > Share }
---
name: "navigate-bubbles-from-drawer: `navigate` to a name that a drawer lacks goes to its parent."
app:
  type: stack
  screens:
    Main: { type: drawer, screens: [Feed, Inbox] }
    Share:
steps:
  - navigate: Share
    expect: { shape: Main(Feed* | Inbox) > Share }
---
name: "back-innermost-first: Back pops the innermost stack first."
app:
  type: stack
  screens:
    Home:
    Checkout: { type: stack, screens: [Address, Payment] }
steps:
  - navigate: Checkout
  - navigate: Payment
  - hardwareBack:
    expect: { shape: Home > Checkout(Address) }
---
name: "go-back-bubbles: `goBack` on the first screen of a nested stack pops the parent."
app:
  type: stack
  screens:
    Home:
    Checkout: { type: stack, screens: [Address, Payment] }
steps:
  - navigate: Checkout
  - goBack:
    expect: { shape: Home }
---
name: "back-bubbles-from-tabs: Back on the first tab pops the parent."
app:
  type: stack
  screens:
    Home:
    Main: { type: tabs, screens: [Feed, Inbox] }
steps:
  - navigate: Main
  - hardwareBack:
    expect: { shape: Home }
---
name: "pop-to-top-bubbles: `popToTop` on the first screen of a nested stack pops the parent."
app:
  type: stack
  screens:
    Home:
    Checkout: { type: stack, screens: [Address, Payment] }
steps:
  - navigate: Checkout
  - popToTop:
    expect: { shape: Home }
---
name: "dismiss: `dismiss` closes a whole nested stack."
app:
  type: stack
  screens:
    Home:
    Checkout: { type: stack, screens: [Address, Payment] }
steps:
  - navigate: Checkout
  - navigate: Payment
  - dismiss:
    expect: { shape: Home }
---
name: "nearest-navigator-wins: Where two stacks have a name, the nearer one takes `navigate`."
app:
  type: tabs
  screens:
    FeedTab: { type: stack, screens: [Feed, Details] }
    SearchTab: { type: stack, screens: [Search, Details, Filters] }
steps:
  - navigate: SearchTab
  - navigate: Details
    expect: { shape: FeedTab(Feed) | SearchTab*(Search > Details) }
---
name: "no-name-into-sibling: `navigate` by bare name does not reach into a sibling navigator."
app:
  type: tabs
  screens:
    FeedTab: { type: stack, screens: [Feed, Details] }
    SearchTab: { type: stack, screens: [Search, Details, Filters] }
steps:
  - navigate: SearchTab
  - navigate: FeedTab
  - navigate: Filters
    expect: { focused: Feed }
---
name: "no-name-into-unopened: `navigate` by bare name does not reach into a navigator that was never opened."
app:
  type: stack
  screens:
    Home:
    Checkout: { type: stack, screens: [Address, Payment] }
steps:
  - navigate: Payment
    expect: { shape: Home }
---
name: "navigation-in-child: `navigationInChildEnabled` lets a bare name reach into a sibling navigator."
engines: [7]
app:
  navigationInChildEnabled: true
  type: tabs
  screens:
    FeedTab: { type: stack, screens: [Feed, Details] }
    SearchTab: { type: stack, screens: [Search, Details, Filters] }
steps:
  - navigate: SearchTab
  - navigate: FeedTab
  - navigate: Filters
    expect: { focused: Filters }
---
name: "nested-screen-param: The `screen` param opens a nested stack on that screen alone."
engines: [5, 6, 7, 8]
app:
  type: stack
  screens:
    Home:
    Checkout: { type: stack, screens: [Address, Payment] }
steps:
  - navigate: { name: Checkout, params: { screen: Payment } }
    expect: { shape: Home > Checkout(Payment) }
---
name: "nested-initial-false: With `initial: false`, the `screen` param leaves the first screen beneath."
engines: [5, 6, 7, 8]
app:
  type: stack
  screens:
    Home:
    Checkout: { type: stack, screens: [Address, Payment] }
steps:
  - navigate: { name: Checkout, params: { screen: Payment, initial: false } }
    expect: { shape: Home > Checkout(Address > Payment) }
---
name: "nested-child-action: The `action` of `navigate` runs in the nested navigator."
engines: [1, 2, 3, 4]
app:
  type: stack
  screens:
    Home:
    Checkout: { type: stack, screens: [Address, Payment] }
steps:
  - navigate: { name: Checkout, action: { type: Navigation/NAVIGATE, routeName: Payment } }
    expect: { shape: Home > Checkout(Payment) }
---
name: "nested-needs-render: A navigator takes no action in the handler that opens it."
app:
  type: stack
  screens:
    Home:
    Checkout: { type: stack, screens: [Address, Payment] }
steps:
  - batch: [{ navigate: Checkout }, { navigate: Payment }]
    expect: { focused: Address }
