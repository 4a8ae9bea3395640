export default defineEventHandler(async (event) => {
  await authorize(event, 'salary.view')
  return { total: 120_000 }
})
