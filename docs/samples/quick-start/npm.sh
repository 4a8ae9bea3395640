npm install ./vendor/vcan-core-0.1.0.tgz ./vendor/vcan-vue-0.1.0.tgz
