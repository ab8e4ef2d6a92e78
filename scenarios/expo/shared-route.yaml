name: A shared route opens in the wrong tab
app:
  routes:
    _layout: { type: stack }
    (tabs)/_layout: { type: tabs, screens: [(home), (search)] }
    (tabs)/(home,search)/_layout: { type: stack }
    (tabs)/(home)/index:
    (tabs)/(search)/search:
    (tabs)/(home,search)/user/[name]:
    modal:
steps:
  - navigate: /search
  - push: /user/ann # inside a tab, the href stays in it
    expect: { focused: "(tabs)/(search)/user/[name]" }
  - push: /modal
  - dismissTo: /user/ann # outside, it takes the first group
    expect: { focused: "(tabs)/(home)/user/[name]" }
  - push: /(tabs)/(search)/user/bob # naming the group settles it
    expect: { focused: "(tabs)/(search)/user/[name]" }
