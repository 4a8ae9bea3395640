<template src="./external-template.html"></template>
