module.exports = async (config) => {
  const { browserFlags, findBrowser } = await import('./tools/browser.mjs');
  process.env.CHROME_BIN = await findBrowser();
  config.set({
    hostname: '127.0.0.1',
    listenAddress: '127.0.0.1',
    frameworks: ['jasmine'],
    plugins: [
      require('karma-jasmine'),
      require('karma-chrome-launcher'),
      require('karma-coverage'),
    ],
    client: { jasmine: { failSpecWithNoExpectations: true } },
    reporters: ['dots'],
    browsers: ['Headless'],
    customLaunchers: { Headless: { base: 'ChromeHeadless', flags: browserFlags } },
    browserNoActivityTimeout: 120_000,
    coverageReporter: {
      dir: require('node:path').join(__dirname, 'coverage'),
      subdir: '.',
      reporters: [{ type: 'text-summary' }, { type: 'json' }, { type: 'html' }],
      check: { global: { branches: 95 } },
    },
  });
};
