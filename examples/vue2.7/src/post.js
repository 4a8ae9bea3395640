export class Post {
  constructor(id, userId, title) {
    this.id = id
    this.userId = userId
    this.title = title
  }
}
