/** The entries of the published package: what users import, the file's name in dist, and the source. */
export const entries = [
  { specifier: 'antlers', name: 'index', source: 'packages/core/src/index.ts' },
  { specifier: 'antlers/react', name: 'react', source: 'packages/react/src/index.ts' },
  { specifier: 'antlers/reflect', name: 'reflect', source: 'packages/reflect/src/index.ts' },
  { specifier: 'antlers/accessors', name: 'accessors', source: 'packages/accessors/src/index.ts' },
  { specifier: 'antlers/wrap', name: 'wrap', source: 'packages/wrap/src/index.ts' },
] as const;
