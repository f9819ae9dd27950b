// Runs one script in QuickJS, with `print`.
import { readFileSync } from 'node:fs';
import { getQuickJS } from 'quickjs-emscripten';

const context = (await getQuickJS()).newContext();
context.setProp(
  context.global,
  'print',
  context.newFunction('print', (text) => console.log(context.getString(text))),
);
context.unwrapResult(context.evalCode(readFileSync(process.argv[2], 'utf8')));
