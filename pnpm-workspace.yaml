packages:
  - apps/*
  - packages/*
  - bench
  - e2e
verifyDepsBeforeRun: install
allowBuilds:
  # These two carry prebuilt binaries.
  "@photostructure/sqlite": false
  "@swc/core": false
  esbuild: true
# Later majors of these need Node 22.
overrides:
  cookie: ^1
  content-disposition: ^1
  strip-json-comments: 5.0.3
# The simulator uses the packages whose tests use the simulator.
ignoreWorkspaceCycles: true
permissions:
  "@tanstack/react-router":
    skills: false
