import assert from 'node:assert/strict';
import { after, afterEach, beforeEach } from 'node:test';
import type { Page, Response } from 'playwright-core';
import { launchBrowser } from '../../tools/browser.mjs';
import { startDemo } from './start-demo';
import type { WatchedApi } from './watched-api';

export interface Demo {
  origin: string;
  api: WatchedApi;
  page: Page;
  /** Loads a path from the server, and waits until it is hydrated. */
  open(path: string): Promise<Response>;
  /** The API requests that the browser made in this test. */
  browserRequests(): string[];
  /** Lets this test's console hold the browser's own line about a response with this status. */
  allowStatus(status: number): void;
}

/**
 * A browser on the demo, for the tests of one file. Each starts with the seed data, and fails if
 * it leaves an error or a warning in the console.
 */
export async function useDemo(): Promise<Demo> {
  const browser = await launchBrowser();
  after(() => browser.close());
  const { origin, api, stop } = await startDemo();
  after(stop);

  const page = await browser.newPage({ baseURL: origin, timezoneId: 'America/Los_Angeles' });
  let requests: string[] = [];
  let complaints: string[] = [];
  let allowed: string[] = [];
  page.on('request', (request) => requests.push(request.url().replace(origin, '')));
  page.on('pageerror', (error) => complaints.push(String(error)));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
  });

  beforeEach(async () => {
    await page.goto('about:blank');
    api.reset();
    [requests, complaints, allowed] = [[], [], []];
  });
  afterEach(() => {
    const unexpected = complaints.filter((text) => !allowed.some((part) => text.includes(part)));
    assert.deepEqual(unexpected, []);
  });

  return {
    origin,
    api,
    page,
    async open(path) {
      const response = await page.goto(path);
      // Angular takes this attribute off each component that it has hydrated.
      await page.locator('[ngh]').first().waitFor({ state: 'detached' });
      await page.locator('.loading').first().waitFor({ state: 'detached' });
      return response!;
    },
    browserRequests: () => requests.filter((url) => url.startsWith('/api/')),
    allowStatus: (status) => allowed.push(`the server responded with a status of ${status}`),
  };
}
