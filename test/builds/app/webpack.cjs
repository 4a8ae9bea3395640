/* eslint-disable @typescript-eslint/no-require-imports -- Most webpack configurations are CommonJS. */
const { readFileSync, writeFileSync } = require('node:fs')
const { dirname } = require('node:path')
const { VueLoaderPlugin } = require('vue-loader')
const webpack = require('webpack')

async function build(loadedBy) {
  const vcan =
    loadedBy === 'import'
      ? (await import('@vcan/unplugin/webpack')).default
      : require('@vcan/unplugin/webpack')
  const config = {
    mode: 'production',
    entry: './main.js',
    devtool: 'source-map',
    resolve: { alias: { vue$: dirname(require.resolve('vue/package.json')) } },
    module: {
      rules: [
        { test: /\.vue$/, loader: 'vue-loader' },
        { test: /\.css$/, loader: 'css-loader', options: { esModule: false, sourceMap: false } },
      ],
    },
    plugins: [vcan(), new VueLoaderPlugin()],
    optimization: { minimize: false },
    performance: false,
    // vue-loader 15 imports a default that its own style module does not pass on.
    ignoreWarnings: [/imported as 'style0'/],
  }
  webpack(config, (error, stats) => {
    if (error || stats.hasErrors() || stats.hasWarnings()) {
      console.error(error ?? stats.toString('errors-warnings'))
      process.exitCode = 1
    } else writeFileSync('dist/index.html', readFileSync('index.html'))
  })
}

build(process.argv[2])
