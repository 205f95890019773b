export * from 'touchchain';
export * from 'touchchain/inspector';
export * from 'touchchain/testing';
