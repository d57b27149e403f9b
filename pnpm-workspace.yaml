packages:
  - packages/*
  - examples/shop
  - examples/vue-form
allowBuilds:
  esbuild: false
  "@swc/core": false
  "@scarf/scarf": false
