import * as testingLibrary from '@testing-library/react';
import * as React from 'react';
import * as touchchain from 'touchchain';
import * as hooks from 'touchchain/react';
import * as testing from 'touchchain/testing';
import { vi } from 'vitest';
import defineCases from './cases.cjs';

defineCases({ ...touchchain, ...testing, ...hooks, ...testingLibrary, React, mocks: vi });
