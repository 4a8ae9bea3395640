/** One `Acl` for all requests would let a request change the rules of the others, and hold on to the last one. */
export function checkedRules<Rules>(rules: Rules): Rules {
  if (typeof rules === 'function') return rules
  throw new TypeError('[vcan] "rules" is not a function, in the access file. Export rules = (acl) => { … }.')
}
