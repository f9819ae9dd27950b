import { readFileSync } from 'node:fs';

/** A comment that holds the licence in `file`, and that minifiers keep. */
export const toNotice = (name, file) => `/*! ${name}\n${readFileSync(file, 'utf8').trim()}\n*/\n`;
