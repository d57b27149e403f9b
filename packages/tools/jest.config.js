const plugins = [
  '@babel/plugin-transform-typescript',
  ['@babel/plugin-proposal-decorators', { version: '2023-11' }],
  '@babel/plugin-transform-modules-commonjs',
];
const tsconfig = { target: 'es2022', module: 'commonjs', isolatedModules: true, experimentalDecorators: false };

const project = (name, options) => ({
  displayName: name,
  testMatch: ['<rootDir>/test/jest/*.spec.ts'],
  transform: { '\\.ts$': [name, options] },
  moduleNameMapper: { '^(\\..*/(models|order))\\.js$': '$1' },
});

export default { projects: [project('ts-jest', { tsconfig }), project('babel-jest', { plugins })] };
