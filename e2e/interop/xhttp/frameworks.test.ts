import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { NodeRequest, toNodeHandler } from 'srvx/node';
import ts from 'typescript';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { XSchema } from 'xnode-sdk';
import { XNode } from 'xnode-sdk/server';
import { listen, serve } from '../../../unit/support/loopback.js';
import { exampleXml, fooAction } from '../../../unit/support/services.js';
import { samplesIn } from '../../package/samples.js';

const onError = vi.fn();
const node = new XNode({ onError, cors: { origins: ['http://app.test'] } }).register(exampleXml, {
  fooAction(values, { setCookie }) {
    setCookie('a', '1');
    setCookie('b', '2');
    return fooAction(values);
  },
});

let server: Awaited<ReturnType<typeof listen>>;
afterEach(() => server.close());

/** Runs the manual's recipe for a framework, as it is written there, and gives its `app`. */
function recipe(framework) {
  const { code } = samplesIn('lib/server/mounting.md').find((sample) => sample.code.includes(`from '${framework}'`));
  const body = ts.transpile(code.replace(/^import .*/gm, ''), { target: 'ES2022' });
  const names = { node, express, Fastify, Hono, NodeRequest, toNodeHandler };
  return new Function(...Object.keys(names), `${body}; return app;`)(...Object.values(names));
}

const parseForm = (_request, text, done) => done(null, Object.fromEntries(new URLSearchParams(text)));
const formType = 'application/x-www-form-urlencoded';

async function listenWithFastify(app) {
  await app.ready();
  return listen(app.routing);
}

const frameworks = {
  express: {
    followingTheRecipe: () => listen(recipe('express').post('/echo', (request, reply) => reply.json(request.body))),
    behindAParser: () => listen(express().use(express.urlencoded(), recipe('express'))),
  },
  fastify: {
    followingTheRecipe() {
      const app = recipe('fastify');
      app.addContentTypeParser(formType, { parseAs: 'string' }, parseForm);
      return listenWithFastify(app.post('/echo', (request) => request.body));
    },
    behindAParser() {
      const app = Fastify();
      app.addContentTypeParser(formType, { parseAs: 'string' }, parseForm);
      app.all('/xnode', (request, reply) => toNodeHandler(node.process)(request.raw, reply.hijack().raw));
      return listenWithFastify(app);
    },
  },
  hono: {
    followingTheRecipe: () =>
      serve(recipe('hono').post('/echo', async (context) => context.json(await context.req.parseBody())).fetch),
    behindAParser() {
      const app = new Hono().use((context, next) => context.req.parseBody().then(next));
      return serve(app.all('/xnode', (context) => node.process(context.req.raw)).fetch);
    },
  },
};

describe.each(Object.entries(frameworks))('%s', (_, { followingTheRecipe, behindAParser }) => {
  test("hosts a node by the manual's recipe, beside routes that parse forms", async () => {
    server = await followingTheRecipe();
    const host = `${server.url}/xnode`;
    const example = await XSchema.load(host, 'example');
    expect(await example.foo({ value: 33 })).toBe(3300);
    const error = await example.foo({ value: 1 }).catch((thrown) => thrown);
    expect([error.code, error.headers.getSetCookie().length]).toEqual([99, 2]);

    const preflight = await fetch(host, { method: 'OPTIONS', headers: { Origin: 'http://app.test' } });
    expect([preflight.status, preflight.headers.get('access-control-allow-origin')]).toEqual([204, 'http://app.test']);
    const echo = await fetch(`${server.url}/echo`, { method: 'POST', body: new URLSearchParams('a=1') });
    expect(await echo.json()).toEqual({ a: '1' });
  });

  test('behind a body parser, tells the caller and onError so', async () => {
    onError.mockClear();
    server = await behindAParser();
    const example = await XSchema.load(`${server.url}/xnode`, 'example');
    await expect(example.foo({ value: 33 })).rejects.toThrow('A body parser has already read');
    expect(onError.mock.lastCall[0].message).toContain('body parser');
  });
});
