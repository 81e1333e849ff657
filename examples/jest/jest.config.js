// The packages are ES modules, so jest must transform them as it does your own code.
module.exports = {
  transform: {
    '\\.m?js$': ['babel-jest', { presets: [['@babel/preset-env', { targets: { node: 'current' } }]] }],
  },
  transformIgnorePatterns: [
    '/node_modules/(?!\\.pnpm|@farcall|superjson|copy-anything|is-what|randexp|ret/|drange|zod|eventsource-parser)',
  ],
};
