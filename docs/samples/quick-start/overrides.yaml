overrides:
  '@vcan/core': file:vendor/vcan-core-0.1.0.tgz
