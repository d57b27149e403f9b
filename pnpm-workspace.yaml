packages:
  - packages/*
allowBuilds:
  esbuild: false
  '@swc/core': false
