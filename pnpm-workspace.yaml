packages:
  - packages/*
  - apps/*
  - examples
  - tests
  - tests/openapi-client
  - bench

# The packages name each other by version range, so that they also install from a git URL.
linkWorkspacePackages: true
autoInstallPeers: false

allowBuilds:
  electron: false
  esbuild: false
  sharp: false
  workerd: false
permissions:
  "@trpc/client":
    skills: false
  "@trpc/server":
    skills: false
