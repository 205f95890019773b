import { matchers } from 'touchchain/testing';
import { expect } from 'vitest';

expect.extend(matchers);
expect(document.body).toBeTouchable({ minimumSize: 44 });
await expect('#save').not.toBeTouchable({ timeout: 100 });
// @ts-expect-error -- There is no such option.
void expect(document.body).toBeTouchable({ size: 44 });
