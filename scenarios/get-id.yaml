# `getId: userId` stands for getId={({ params }) => params.userId}.
name: getId gives each user a screen, and versions differ on a second visit
engines: [6, 7, 8]
app:
  type: stack
  screens:
    Home:
    Profile: { getId: userId }
steps:
  - navigate: { name: Profile, params: { userId: ada } }
  # Without getId, this would only change the params of the open Profile.
  - navigate: { name: Profile, params: { userId: bob } }
    expect: { shape: Home > Profile > Profile }
  - navigate: { name: Profile, params: { userId: ada } }
    expect:
      - params: { userId: ada }
      - { engines: [5, 6], shape: Home > Profile } # goes back to it
      - { engines: [7], shape: Home > Profile > Profile } # moves it to the top
      - { engines: [8], shape: Home > Profile > Profile > Profile } # opens another
