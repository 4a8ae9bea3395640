import { authorize } from '@vcan/core/server'
import express from 'express'
import { acl, Post } from './rules.js'

const users = new Map([
  ['author', { id: 1, permissions: [] }],
  ['editor', { id: 2, permissions: ['report.view'] }],
])
const posts = [new Post(1, 1, "The author's post"), new Post(2, 2, "The editor's post")]
const findPost = (req) => posts.find((post) => String(post.id) === req.params.id)

const app = express()

// A stand-in for signing in, which believes any caller. A real server checks a cookie or a token here.
app.use((req, _res, next) => {
  req.user = users.get(req.get('X-User'))
  next()
})

app.get('/posts', (_req, res) => res.json(posts))

app.put('/posts/:id', authorize(acl, 'edit', findPost), express.json(), (req, res) => {
  const title = req.body?.title
  if (typeof title !== 'string') return res.status(400).json({ error: 'Send a title, as JSON.' })
  res.json(Object.assign(findPost(req), { title }))
})

app.get('/report', authorize(acl, 'report.view'), (_req, res) => res.json({ posts: posts.length }))

const server = app.listen(process.env.PORT ?? 3000, '127.0.0.1', (error) => {
  if (error) throw error
  console.log(`Listening at http://127.0.0.1:${server.address().port}/posts`)
})
