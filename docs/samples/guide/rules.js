// #region first
import Acl from '@vcan/core'

const acl = new Acl()
acl.rule('view', Post) // everyone
acl.rule(['edit', 'delete'], Post, (user, post) => post.ownerId === user.id)
acl.rule('review', (user) => user.isEditor) // a global rule: no subject

acl.can(user, 'edit', post)
acl.can(user, 'review')
// #endregion first

// #region combining
import { allOf, anyOf, deny, holds, not } from '@vcan/core'

const isOwner = (user, post) => post.ownerId === user.id || deny('Only its owner may change a post')

acl.rule('edit', Post, allOf(holds('post.edit'), isOwner, not(isLocked)))
acl.rule('delete', Post, anyOf(holds('post.delete'), isOwner))
// #endregion combining

// #region policy
class JobPolicy {
  view = true
  beforeAll(verb, user) {
    if (user.isAdmin) return true
  }
  cancel(user, job) {
    return job.ownerId === user.id
  }
}
acl.policy(JobPolicy, Job)
// #endregion policy

// #region hooks
acl.before((user) => (user?.locked ? false : undefined))
acl.before((user) => user?.isAdmin || undefined)
// #endregion hooks

// #region register
acl.register(Post, 'Post')
// #endregion register

// #region mapper
acl.verbObjectMapper = (subject) => (typeof subject === 'string' ? subject : subject.type)
// #endregion mapper

// #region explain
import { explain } from '@vcan/core'

console.log(explain(acl, user, 'edit', post))
// #endregion explain
