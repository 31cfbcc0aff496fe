// Module hooks, with which Node loads our TypeScript as it stands.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { transformFileSync } from '@swc/core';

const root = new URL('../../', import.meta.url).href;
const isSource = (url) =>
  url?.startsWith(root) && /^(apps|libs|migrations|test)\//.test(url.slice(root.length));
const isHelper = (url) => /^test\/|\/testing\//.test(url.href.slice(root.length));

export function resolve(specifier, context, nextResolve) {
  if (!isSource(context.parentURL)) return nextResolve(specifier, context);
  if (/^#[a-z-]+$/.test(specifier))
    return { url: `${root}libs/${specifier.slice(1)}/index.ts`, shortCircuit: true };
  if (!specifier.startsWith('.')) return nextResolve(specifier, context);

  const typed = new URL(specifier.replace(/\.js$/, '.ts'), context.parentURL);
  const url = existsSync(typed) ? typed : new URL(specifier, context.parentURL);
  // A worker loads the product once. Helpers count ids and add hooks, so each spec has its own.
  if (isHelper(url)) url.search = new URL(context.parentURL).search;
  return nextResolve(url.href, context);
}

export function load(url, context, nextLoad) {
  if (!/\.ts(\?|$)/.test(url)) return nextLoad(url, context);
  const { code } = transformFileSync(fileURLToPath(url), {
    sourceMaps: 'inline',
    inlineSourcesContent: false,
  });
  return { format: 'module', source: code, shortCircuit: true };
}
