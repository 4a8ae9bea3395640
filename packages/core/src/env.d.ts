/** The build turns this into a test of `process.env.NODE_ENV`, so that an app's bundler drops what it guards. */
declare const __DEV__: boolean
