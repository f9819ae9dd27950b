import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

export function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

export const writeJson = (path, value) => write(path, JSON.stringify(value, null, 2) + '\n');
