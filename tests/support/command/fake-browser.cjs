#!/usr/bin/env node
// Stands in for Chrome at the far end of the DevTools pipe, and writes what it is asked to calls.jsonl in its profile.
// --fake-version=N sets its version, --fake-sites=A,B the sites once allowed, and --fake-stuck makes it ignore Browser.close.
const { spawn } = process.getBuiltinModule('node:child_process');
const { appendFileSync, createReadStream, writeSync } = process.getBuiltinModule('node:fs');
const { join } = process.getBuiltinModule('node:path');

const flag = (name) => process.argv.find((arg) => arg.startsWith(`--${name}`))?.slice(name.length + 3);
const note = (entry) =>
  appendFileSync(join(flag('user-data-dir'), 'calls.jsonl'), `${JSON.stringify(entry)}\n`);

const isStuck = flag('fake-stuck') !== undefined;
const helper = isStuck
  ? spawn(process.execPath, ['-e', 'setTimeout(() => {}, 120_000)'], { stdio: 'ignore' })
  : undefined;
note({
  method: 'launch',
  params: { flags: process.argv.slice(2), pids: [process.pid, helper?.pid].filter(Boolean) },
});

const RESULTS = {
  'Browser.getVersion': { product: `Chrome/${flag('fake-version') ?? 140}.0.1.2` },
  'Target.getTargets': { targetInfos: [{ targetId: 'blank', type: 'page', url: 'about:blank' }] },
  'Target.attachToTarget': { sessionId: 'session' },
  'Extensions.loadUnpacked': { id: 'loaded' },
  'Runtime.evaluate': { result: { value: flag('fake-sites')?.split(',') ?? [] } },
};

let partial = '';
createReadStream('', { fd: 3, encoding: 'utf8' }).on('data', (chunk) => {
  const messages = (partial + chunk).split('\0');
  partial = messages.pop();
  for (const { id, method, params } of messages.map((text) => JSON.parse(text))) {
    note({ method, params });
    if (method === 'Browser.close' && !isStuck) process.kill(process.pid);
    writeSync(4, `${JSON.stringify({ id, result: RESULTS[method] ?? {} })}\0`);
  }
});
