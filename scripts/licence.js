import { readFileSync } from 'node:fs';

/** Returns the licence in `file` as a comment that minifiers keep. */
export const toNotice = (name, file) => `/*! ${name}\n${readFileSync(file, 'utf8').trim()}\n*/\n`;
