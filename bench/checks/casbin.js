import { newEnforcer, newModelFromString } from 'casbin'

export async function enforcer(matcher, policies, links = []) {
  const casbin = await newEnforcer(
    newModelFromString(`
      [request_definition]
      r = sub, obj, act
      [policy_definition]
      p = sub, obj, act
      [role_definition]
      g = _, _
      [policy_effect]
      e = some(where (p.eft == allow))
      [matchers]
      m = ${matcher}`),
  )
  await casbin.addPolicies(policies)
  if (links.length) await casbin.addGroupingPolicies(links)
  return casbin
}
