packages:
  - packages/*
  - examples/planner
  - examples/shop
  - examples/vue-form
allowBuilds:
  esbuild: false
  "@swc/core": false
  "@scarf/scarf": false
