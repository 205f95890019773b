/** @jest-environment jsdom */
require('./cases.cjs')({
  ...require('touchchain'),
  ...require('touchchain/testing'),
  ...require('touchchain/react'),
  ...require('@testing-library/react'),
  React: require('react'),
  mocks: jest,
});
