const users = [
  { name: 'Ada', permissions: ['employee.*', 'salary.view'] },
  { name: 'Ben', permissions: ['employee.view'] },
]

// Anyone can set this cookie. A real app looks up a session here.
export default defineEventHandler(
  (event) => users.find(({ name }) => name === getCookie(event, 'name')) ?? null,
)
