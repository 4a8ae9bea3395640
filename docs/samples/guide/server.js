import express from 'express'

const app = express()

// #region first
import { authorize, authorizeEndpoints } from '@vcan/core/server'
import { acl } from './shared/rules.js'

const loadPost = (req) => posts.find(req.params.id)

app.use('/api', authorizeEndpoints(acl, { base: '/api', open: ['POST /login'] }))
app.put('/api/posts/:id', authorize(acl, 'edit', loadPost), updatePost)
// #endregion first
