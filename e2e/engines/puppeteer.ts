import { execFileSync } from 'node:child_process';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../support/chromium.js';

async function drive(options) {
  const browser = await puppeteer.launch(options);
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    click: (selector) => page.click(selector),
    type: (selector, text) => page.type(selector, text),
    close: () => browser.close(),
  };
}

export function startChromium() {
  const { executablePath, args } = launchOptions();
  // Chromium won't start as root with its sandbox on.
  return drive({ executablePath, args: process.getuid?.() === 0 ? [...args, '--no-sandbox'] : args });
}

export function startFirefox() {
  const executablePath = execFileSync('which', ['firefox-esr'], { encoding: 'utf8' }).trim();
  return drive({ browser: 'firefox', executablePath });
}
