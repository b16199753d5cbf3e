packages:
  - apps/*
  - packages/*
  - bench
  - e2e
verifyDepsBeforeRun: install
allowBuilds:
  # It carries prebuilt binaries.
  "@photostructure/sqlite": false
  esbuild: true
# It reads imports with the JavaScript API of TypeScript, which version 7 lacks.
packageExtensions:
  dependency-cruiser:
    dependencies:
      typescript: ^5.9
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
